import type * as unplugin from 'unplugin';
import { defining, within } from '../errors/definition-failure';
import { oneOf, readRecord, wrongForm } from '../signature/option-forms';
import { applyEdits } from '../source/edits';
import { mayImportStyle } from '../source/imports';
import { SOURCE_FILE } from './parsers';
import { peers } from './peers';
import { sourceMapFor } from './source-map';
import { editsForFile } from './transform-file';
import type * as types from './plugin-types';

function patterns(value: unknown): (string | RegExp)[] {
  return [value].flat().map((pattern) => {
    if (typeof pattern === 'string' || pattern instanceof RegExp) return pattern;
    throw wrongForm('a glob, a regular expression or a list of them', pattern);
  });
}

const FORMS = { mode: oneOf(['instrument', 'strip']), include: patterns, exclude: patterns };

function pluginFor(bundler: keyof types.Plugins) {
  return function plugin(options: unknown = {}): unknown {
    const {
      mode = 'instrument',
      include,
      exclude = [/[\\/]node_modules[\\/]/],
    } = defining('qualify/plugin', plugin, () =>
      within(['options'], () => readRecord(options, FORMS, 'option')),
    );
    const { createUnplugin } = peers.need('qualify/plugin', 'unplugin') as typeof unplugin;
    function handler(text: string, id: string) {
      // The script of a Vue or Svelte component has its language at the end of its query.
      const file = [id.replace(/\?.*/s, ''), id].find((name) => SOURCE_FILE.test(name));
      const edits =
        file !== undefined && mayImportStyle(text) ? editsForFile(mode, text, file) : [];
      if (edits.length === 0) return undefined;
      return { code: applyEdits(text, edits), map: sourceMapFor(text, edits, id) };
    }
    return createUnplugin(() => ({
      name: 'qualify',
      // Compilers drop comments, so this has to see each file before they do.
      enforce: 'pre',
      transform: { filter: { id: { include, exclude } }, handler },
      // Otherwise unplugin overrides the build's `loader` setting, and takes other plugins' files.
      esbuild: { loader: 'default', onLoadFilter: SOURCE_FILE },
    }))[bundler](undefined);
  };
}

const plugins = {
  esbuild: pluginFor('esbuild'),
  rollup: pluginFor('rollup'),
  vite: pluginFor('vite'),
  webpack: pluginFor('webpack'),
} as types.Plugins;

declare namespace plugins {
  export type PluginOptions = types.PluginOptions;
}

export = plugins;
