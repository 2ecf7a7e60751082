type Pattern = string | RegExp | (string | RegExp)[];

export interface PluginOptions {
  /** What to do to each file. Default: `'instrument'`. */
  readonly mode?: 'instrument' | 'strip' | undefined;
  /** The files to transform, as globs or regular expressions. Default: all. */
  readonly include?: Pattern | undefined;
  /** The files to leave alone. Default: those under `node_modules`. */
  readonly exclude?: Pattern | undefined;
}

// The results are described by shape, since the types of a bundler may not be installed.

/**
 * Makes the plugin for each bundler.
 *
 * @example
 * export default defineConfig({ plugins: [qualify.vite({ mode: 'strip' })] });
 */
export interface Plugins {
  esbuild: (options?: PluginOptions) => { name: string; setup: (build: object) => Promise<void> };
  rollup: (options?: PluginOptions) => { name: string };
  vite: (options?: PluginOptions) => { name: string };
  webpack: (options?: PluginOptions) => { apply: (compiler: object) => void };
}
