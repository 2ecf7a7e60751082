const fs = require('node:fs');
const { SourceMap } = require('node:module');
const path = require('node:path');
const { expect } = require('chai');
const esbuild = require('esbuild');
const plugins = require('qualify/plugin');
const { rejectionOf } = require('../support/outcomes');
const bundlers = require('./bundlers');
const { MODULE } = require('./programs');
const { useProject } = require('./project');

const INSTRUMENTED = '.frame(';
const TYPED = MODULE.replace('() =>', '(): string =>');

describe('qualify/plugin beside its host', () => {
  const project = useProject();

  /** What a program prints of `a.js`, which it imports as data. */
  async function importedAsData(bundler, declaration, others = []) {
    project.write('a.js', MODULE);
    const entry = project.write('app.mjs', `${declaration}; process.stdout.write(Buffer.from(a));`);
    await bundlers[bundler](entry, project.at('out/app.cjs'), [plugins[bundler](), ...others]);
    return project.node('out/app.cjs').stdout;
  }

  function originOfResult(code, json) {
    const lines = code.split('\n');
    const line = lines.findIndex((text) => /check\(.text/.test(text));
    return new SourceMap(JSON.parse(json)).findEntry(line, lines[line].indexOf('text') - 1);
  }

  describe('esbuild', () => {
    const build = async (options) => {
      const { outputFiles = [] } = await esbuild.build({
        absWorkingDir: project.folder,
        outdir: 'out',
        write: false,
        logLevel: 'silent',
        plugins: [plugins.esbuild()],
        ...options,
      });
      return outputFiles.map(({ text }) => text);
    };
    const built = async (file, text, options) =>
      (await build({ entryPoints: [project.write(file, text)], ...options }))[0];

    for (const [file, line] of [
      ['a.js', 'class A { accessor x = 1; }'],
      ['a.js', '@dec class A { @dec accessor x = 1; }'],
      ['a.js', "import defer * as n from 'n'; import d from './d.json' assert { type: 'json' };"],
      [
        'a.js',
        "import source /* of */ n from 'n'; import d from 'd' assert /* that */ { a: 'b' };",
      ],
      ['a.js', 'const pattern = /(?<a>.)\\k<b>/;'],
      ['a.ts', 'function g(a?: 1, b: 2) {} class A { abstract m(): void; }'],
      ['a.ts', "import d from './d.json' assert { type: 'json' }; enum E { a } namespace N {}"],
    ]) {
      it(`takes ${line}`, async () => {
        expect(await built(file, `${line}\n${MODULE}`)).to.contain(INSTRUMENTED);
      });
    }

    it('fails at a file of which no tree can be made', async () => {
      const error = await rejectionOf(built('a.ts', `${MODULE}\nlet a: = 1;`));
      expect(error.message).to.contain('a.ts:6:8');
    });

    it('reads a file as its loader says', async () => {
      for (const [file, text, loader] of [
        ['a.js', TYPED, { '.js': 'ts' }],
        ['a.b.es6', MODULE, { '.es6': 'js' }],
        ['command', MODULE, {}],
      ]) {
        expect(await built(file, text, { loader })).to.contain(INSTRUMENTED);
      }
      expect(await built('a.b.js', MODULE, { loader: { '.b.js': 'copy' } })).to.equal(MODULE);
    });

    it('transforms the stdin entry point', async () => {
      const fromStdin = async (stdin) => (await build({ stdin }))[0];
      expect(await fromStdin({ contents: MODULE })).to.contain(INSTRUMENTED);
      expect(
        await fromStdin({ contents: TYPED, loader: 'default', sourcefile: 'a.ts' }),
      ).to.contain(INSTRUMENTED);
      for (const other of [{ loader: 'text' }, { sourcefile: 'node_modules/a.js' }]) {
        expect(await fromStdin({ contents: MODULE, ...other })).to.not.contain(INSTRUMENTED);
      }
    });

    it('leaves a made-up path to the plugin that loads it', async () => {
      const later = {
        name: 'later',
        setup({ onResolve, onLoad }) {
          onResolve({ filter: /./ }, () => ({ path: project.at('unreal.js') }));
          onLoad({ filter: /./ }, () => ({ contents: 'a(4711)' }));
        },
      };
      const [code] = await build({ entryPoints: ['a'], plugins: [plugins.esbuild(), later] });
      expect(code).to.contain('4711');
    });

    it('names the sources that a build without the plugin names', async () => {
      for (const sourcemap of ['inline', 'linked']) {
        const entryPoints = [project.write('src/é a.ts', `\n\n${TYPED}`)];
        await build({ entryPoints, outdir: sourcemap, sourcemap, write: true, plugins: [] });
      }
      project.write('c#/a b%20.js', `\n\n${MODULE}`);
      for (const file of ['inline/é a.js', 'linked/é a.js', 'c#/a b%20.js']) {
        const options = { entryPoints: [project.at(file)], sourcemap: true };
        const [plainMap] = await build({ ...options, plugins: [] });
        const [map, code] = await build(options);
        const { sources, sourcesContent } = JSON.parse(plainMap);
        expect(JSON.parse(map)).to.deep.include({ sources, sourcesContent });
        expect(originOfResult(code, map)).to.include({ originalLine: 5, originalColumn: 9 });
      }
    });
  });

  for (const bundler of ['esbuild', 'webpack']) {
    for (const type of ['text', 'bytes']) {
      it(`leaves a file that ${bundler} imports as ${type}`, async () => {
        const declaration = `import a from './a.js' with { type: '${type}' }`;
        expect(await importedAsData(bundler, declaration)).to.equal(MODULE);
      });
    }
  }

  describe('Rollup', () => {
    it('leaves a file that a later plugin imports as text', async () => {
      const asText = {
        name: 'text',
        transform(text, id) {
          const { type } = this.getModuleInfo(id).attributes;
          if (type)
            return { code: `export default ${JSON.stringify(text)}`, map: { mappings: '' } };
        },
      };
      const declaration = "import a from './a.js' with { type: 'text' }";
      expect(await importedAsData('rollup', declaration, [asText])).to.equal(MODULE);
    });

    it('selects files by globs from the working directory, and by patterns with flags', () => {
      const selects = (options, id) =>
        plugins.rollup(options).transform.handler.call({}, MODULE, path.resolve(id)) !== undefined;
      expect(selects({ include: './src/*.js' }, 'src/.a.js?worker_file')).to.equal(true);
      expect(selects({ include: 'src/*.js' }, 'other/src/a.js')).to.equal(false);
      expect(selects({ include: path.resolve('*.js'), exclude: /skip$/ }, 'a.js?skip')).to.equal(
        false,
      );
      expect(selects({ exclude: [] }, 'node_modules/a.js')).to.equal(true);
      const options = { include: /a\.js/g };
      expect([selects(options, 'a.js'), selects(options, 'a.js')]).to.eql([true, true]);
    });
  });

  describe('Vite', () => {
    async function builtWorker(config) {
      project.write('inner.js', MODULE);
      project.write('worker.js', "import { f } from './inner.js'; onmessage = f;");
      const input = project.write(
        'app.js',
        "new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });",
      );
      const { output } = await (
        await import('vite')
      ).build({
        root: project.folder,
        configFile: false,
        logLevel: 'silent',
        build: { write: false, rolldownOptions: { input } },
        ...config,
        worker: { format: 'es', rolldownOptions: { external: /^qualify/ }, ...config.worker },
      });
      return String(output.find(({ fileName }) => fileName.includes('worker')).source);
    }

    it('transforms a worker', async () => {
      expect(await builtWorker({ plugins: [plugins.vite()] })).to.contain(INSTRUMENTED);
      const stripped = await builtWorker({ plugins: [plugins.vite({ mode: 'strip' })] });
      expect(stripped).to.contain('text').and.not.contain('qualify');
    });

    it("keeps a worker's own plugins, and yields to a qualify plugin among them", async () => {
      const other = { name: 'other', transform: (text) => text.replace("'text'", '4711') };
      const withOwn = (mode, own) =>
        builtWorker({ plugins: [plugins.vite({ mode })], worker: { plugins: () => [own] } });
      expect(await withOwn('instrument', other)).to.contain('check(4711)');
      expect(await withOwn('instrument', plugins.vite({ mode: 'strip' }))).to.not.contain(
        'qualify',
      );
    });

    it('leaves a file that is imported raw', async () => {
      expect(await importedAsData('vite', "import a from './a.js?raw'")).to.equal(MODULE);
    });

    it('transforms for the development server', async () => {
      project.write('a.ts', TYPED);
      const server = await (
        await import('vite')
      ).createServer({
        root: project.folder,
        configFile: false,
        logLevel: 'silent',
        server: { middlewareMode: true, ws: false, watch: null },
        ssr: { external: ['qualify'] },
        optimizeDeps: { noDiscovery: true },
        plugins: [plugins.vite()],
      });
      try {
        const { code } = await server.transformRequest('/a.ts', { ssr: true });
        expect(code).to.contain(INSTRUMENTED);
      } finally {
        await server.close();
      }
    });
  });

  describe('webpack', () => {
    async function built(entry, plugin, options) {
      const stats = await new Promise((resolve, reject) => {
        const config = {
          mode: 'none',
          context: project.folder,
          entry,
          externals: /^qualify/,
          externalsType: 'commonjs',
          output: { path: project.at('out'), assetModuleFilename: '[base]' },
          plugins: [plugin],
        };
        require('webpack')({ ...config, ...options }, (error, done) =>
          error ? reject(error) : resolve(done),
        );
      });
      expect(stats.toString('errors-only')).to.equal('');
      return project.read('out/main.js');
    }

    it('serves nothing from a cache that other options filled', async () => {
      const entry = project.write('a.mjs', MODULE);
      fs.utimesSync(entry, 1e9, 1e9);
      const cache = { type: 'filesystem', cacheDirectory: project.at('cache') };
      const found = [];
      for (const options of [{ mode: 'strip' }, {}, { exclude: /a\.mjs/ }]) {
        const code = await built(entry, plugins.webpack(options), { cache });
        found.push([code.includes('guarantees'), code.includes(INSTRUMENTED)]);
      }
      expect(found).to.eql([
        [false, false],
        [true, true],
        [true, false],
      ]);
    });

    it('copies an asset byte for byte', async () => {
      const bytes = Buffer.from(`// caf\xe9\n${MODULE}`, 'latin1');
      project.write('a.js', bytes);
      await built(
        project.write('app.mjs', "f(new URL('./a.js', import.meta.url));"),
        plugins.webpack(),
      );
      expect(fs.readFileSync(project.at('out/a.js'))).to.eql(bytes);
    });

    it("leads back through an earlier loader's map", async () => {
      const loader = project.write(
        'compile.cjs',
        `module.exports = function (text) {
          const options = { loader: 'ts', sourcemap: true, sourcefile: 'original.ts' };
          const { code, map } = require(${JSON.stringify(require.resolve('esbuild'))}).transformSync(text, options);
          this.callback(null, code, JSON.parse(map));
        };`,
      );
      const code = await built(project.write('a.js', `\n\n${TYPED}`), plugins.webpack(), {
        devtool: 'source-map',
        module: { rules: [{ enforce: 'pre', test: /a\.js$/, loader }] },
      });
      const origin = originOfResult(code, project.read('out/main.js.map'));
      expect(origin).to.include({ originalLine: 5, originalColumn: 9 });
      expect(origin.originalSource).to.match(/original\.ts$/);
    });
  });
});
