const path = require('node:path');

/** Each builds `entry` into the CommonJS file `out`, minified and with a source map. */
module.exports = {
  async esbuild(entry, out, plugins) {
    const options = {
      bundle: true,
      minify: true,
      sourcemap: true,
      platform: 'node',
      target: 'node20',
      logLevel: 'silent',
    };
    await require('esbuild').build({ ...options, entryPoints: [entry], outfile: out, plugins });
  },

  async vite(entry, out, plugins) {
    const { build } = await import('vite');
    const lib = { entry, formats: ['cjs'], fileName: () => path.basename(out) };
    await build({
      root: path.dirname(entry),
      configFile: false,
      logLevel: 'silent',
      plugins,
      build: {
        lib,
        outDir: path.dirname(out),
        minify: true,
        sourcemap: true,
        rolldownOptions: { external: /^qualify/ },
      },
    });
  },

  async rollup(entry, out, plugins) {
    const bundle = await require('rollup').rollup({
      input: entry,
      external: /^qualify/,
      plugins: [...plugins, require('@rollup/plugin-terser')()],
    });
    await bundle.write({ file: out, format: 'cjs', sourcemap: true });
  },

  webpack(entry, out, plugins) {
    const options = {
      mode: 'production',
      target: 'node',
      devtool: 'source-map',
      entry,
      externals: /^qualify/,
      externalsType: 'commonjs',
      output: { path: path.dirname(out), filename: path.basename(out) },
      plugins,
    };
    return new Promise((resolve, reject) => {
      require('webpack')(options, (error, stats) => {
        if (error || stats.hasErrors()) reject(error ?? new Error(stats.toString('errors-only')));
        else resolve();
      });
    });
  },
};
