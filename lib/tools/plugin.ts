import { defining, within } from '../errors/definition-failure';
import { oneOf, readRecord, wrongForm } from '../signature/option-forms';
import type { Transform } from '../source/transform';
import { esbuildPlugin } from './bundlers/esbuild';
import { type Filter, filterFor, type Pattern } from './bundlers/filter';
import { rollupPlugin } from './bundlers/rollup';
import { vitePlugin } from './bundlers/vite';
import { webpackPlugin } from './bundlers/webpack';
import type * as types from './plugin-types';

function patterns(value: unknown): Pattern[] {
  return [value].flat().map((pattern) => {
    if (typeof pattern === 'string' || pattern instanceof RegExp) return pattern;
    throw wrongForm('a glob, a regular expression or a list of them', pattern);
  });
}

const FORMS = { mode: oneOf(['instrument', 'strip']), include: patterns, exclude: patterns };

function withOptions(makePlugin: (mode: Transform, filter: Filter) => object) {
  return function plugin(options: unknown = {}): unknown {
    const {
      mode = 'instrument',
      include = [],
      exclude = [/\/node_modules\//],
    } = defining('qualify/plugin', plugin, () =>
      within(['options'], () => readRecord(options, FORMS, 'option')),
    );
    return makePlugin(mode, filterFor(include, exclude));
  };
}

const plugins = {
  esbuild: withOptions(esbuildPlugin),
  rollup: withOptions(rollupPlugin),
  vite: withOptions(vitePlugin),
  webpack: withOptions(webpackPlugin),
} as types.Plugins;

declare namespace plugins {
  export type PluginOptions = types.PluginOptions;
}

export = plugins;
