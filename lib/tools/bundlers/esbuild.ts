import fs from 'node:fs/promises';
import path from 'node:path';
import type { BuildOptions, Loader, OnLoadArgs, PluginBuild } from 'esbuild';
import type { Language } from '../../source/parse-with-oxc';
import type { Transform } from '../../source/transform';
import { languageOf, SOURCE_FILE } from '../parsers';
import { sourceMapForFile } from '../source-map';
import type { Filter } from './filter';
import { transformModule } from './transform-module';

const LANGUAGES: Partial<Record<Loader, Language>> = {
  js: 'jsx',
  jsx: 'jsx',
  ts: 'ts',
  tsx: 'tsx',
};

/** How the build reads a file, by the longest extension with a loader. Nothing for what is no script. */
function languageInBuild(file: string, { loader: loaders = {} }: BuildOptions) {
  const parts = path.basename(file).split('.').slice(1);
  const extensions = parts.map((_, index) => `.${parts.slice(index).join('.')}`);
  const loader = (parts.length > 0 ? extensions : ['']).map((one) => loaders[one]).find(Boolean);
  if (loader) return LANGUAGES[loader];
  return parts.length === 0 || SOURCE_FILE.test(file) ? languageOf(file) : undefined;
}

/** esbuild takes a source map from a plugin only as a comment in the code. */
function withInlineMap(mode: Transform, text: string, file: string, language?: Language) {
  const transformed = language && transformModule(mode, text, file, language);
  if (!transformed) return undefined;
  const map = sourceMapForFile(text, transformed.edits, file, path.dirname(file));
  const encoded = Buffer.from(JSON.stringify(map)).toString('base64');
  return `${transformed.code}\n//# sourceMappingURL=data:application/json;base64,${encoded}\n`;
}

/** The `stdin` option is an entry point that no `onLoad` callback is given. */
function transformStdin(mode: Transform, filter: Filter, options: BuildOptions): void {
  if (!options.stdin) return;
  const { contents, loader = 'js', resolveDir = '', sourcefile = '<stdin>' } = options.stdin;
  const file = path.resolve(resolveDir, sourcefile);
  if (!filter(file)) return;
  const language = loader === 'default' ? languageInBuild(file, options) : LANGUAGES[loader];
  const code = withInlineMap(mode, Buffer.from(contents).toString(), file, language);
  if (code !== undefined) options.stdin = { ...options.stdin, contents: code };
}

export function esbuildPlugin(mode: Transform, filter: Filter) {
  async function load({ path: file, suffix, with: attributes }: OnLoadArgs, options: BuildOptions) {
    const language = languageInBuild(file, options);
    // An import `with { type }` asks for data. esbuild gives no attributes before version 0.19.7.
    const isData = (attributes as typeof attributes | undefined)?.type !== undefined;
    if (!language || isData || !filter(file, file + suffix)) return undefined;
    // A path that is not on disk is left to the plugin that made it up, or to esbuild's own error.
    const text = await fs.readFile(file, 'utf8').catch((thrown: unknown) => {
      if ((thrown as NodeJS.ErrnoException).code === 'ENOENT') return '';
      throw thrown;
    });
    const contents = withInlineMap(mode, text, file, language);
    return contents === undefined ? undefined : { contents, loader: 'default' as const };
  }
  return {
    name: 'qualify',
    // eslint-disable-next-line @typescript-eslint/require-await -- the public type has a promise
    async setup(build: PluginBuild) {
      const options = build.initialOptions;
      transformStdin(mode, filter, options);
      build.onLoad({ filter: /./, namespace: 'file' }, (args) => load(args, options));
    },
  };
}
