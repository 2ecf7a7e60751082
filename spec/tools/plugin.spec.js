const { expect } = require('chai');
const plugins = require('qualify/plugin');
const { expectFailure, rejectionOf, thrownBy } = require('../support/outcomes');
const bundlers = require('./bundlers');
const { useProject } = require('./project');

const PROGRAM = `import { contract as checked } from 'qualify/annotations';
import Contract from 'qualify/statements';
const double = checked((n /*@number*/) => n + n);
function half(n) {
  Contract.expect(n !== 0, 'not zero');
  Contract.guarantees((result) => result > 0, 'positive');
  return n / 2;
}
for (const [f, value] of [[double, 2], [double, 'a'], [half, 0], [half, -2]]) {
  try {
    console.log(f(value));
  } catch (error) {
    console.log(error.code, /^ +at .*app\\.\\w+:(\\d+)/m.exec(error.stack)[1]);
  }
}
`;

const CHECKED =
  '4\nERR_QUALIFY_ARGUMENT 11\nERR_QUALIFY_PRECONDITION 5\nERR_QUALIFY_POSTCONDITION 7\n';

describe('qualify/plugin', () => {
  const project = useProject();

  async function buildAndRun(bundler, plugin, file = 'app.mjs', text = PROGRAM) {
    await bundlers[bundler](
      project.write(file, text),
      project.at('out/bundle.cjs'),
      plugin ? [plugin] : [],
    );
    return project.node('--enable-source-maps', 'out/bundle.cjs');
  }

  for (const bundler of Object.keys(bundlers)) {
    it(`keeps contracts through ${bundler} and its minifier, with stacks that map back`, async () => {
      expect(await buildAndRun(bundler, plugins[bundler]())).to.include({
        stdout: CHECKED,
        stderr: '',
      });
      expect(project.read('out/bundle.cjs')).to.not.contain('/*@number*/');
    });

    it(`strips contracts, and qualify with them, in ${bundler}`, async () => {
      const { stdout } = await buildAndRun(bundler, plugins[bundler]({ mode: 'strip' }));
      expect(stdout).to.equal('4\naa\n0\n-1\n');
      expect(project.read('out/bundle.cjs')).to.not.match(/qualify|positive/);
    });
  }

  for (const bundler of ['esbuild', 'vite']) {
    it(`reads TypeScript before ${bundler} drops its comments`, async () => {
      const typed = PROGRAM.replace('(n /*', '(n: number /*').replace(
        'half(n)',
        'half(n: number): number',
      );
      expect((await buildAndRun(bundler, plugins[bundler](), 'app.ts', typed)).stdout).to.equal(
        CHECKED,
      );
    });
  }

  it("leaves esbuild's loaders, and the files of later plugins, as the build set them", async () => {
    project.write('a.data', 'no script');
    const entry = project.write(
      'app.js',
      `import { contract } from 'qualify/annotations'; import data from './a.data';
      export default contract((a /*@string*/) => <p>{data}</p>);`,
    );
    const later = {
      name: 'later',
      setup(build) {
        build.onResolve({ filter: /data$/ }, () => ({
          path: project.at('a.data'),
          namespace: 'x',
        }));
        build.onLoad({ filter: /$/, namespace: 'x' }, () => ({ contents: 'export default 4711' }));
      },
    };
    const { outputFiles } = await require('esbuild').build({
      entryPoints: [entry],
      bundle: true,
      write: false,
      packages: 'external',
      loader: { '.js': 'jsx' },
      plugins: [plugins.esbuild(), later],
    });
    expect(outputFiles[0].text)
      .to.contain('"@string"')
      .and.contain('createElement')
      .and.contain('4711');
  });

  it('is named as the cure where a bundle was built without it, or the file was left out', async () => {
    for (const plugin of [
      undefined,
      plugins.esbuild({ exclude: /app/ }),
      plugins.esbuild({ include: ['**/*.ts'] }),
    ]) {
      expect((await buildAndRun('esbuild', plugin)).stderr).to.match(
        /found no annotation .* qualify\/plugin/,
      );
    }
  });

  it('fails the build at a syntax error', async () => {
    const error = await rejectionOf(
      buildAndRun('rollup', plugins.rollup(), 'app.mjs', `${PROGRAM}let = ;`),
    );
    expect(error.message).to.contain('app.mjs:16:');
  });

  it('reads the script of a component, and nothing that is no script', async () => {
    const { transform } = plugins.rollup();
    const run = (id) => (transform.handler ?? transform).call({}, PROGRAM, id);
    expect((await run('/a.vue?vue&type=script&lang.ts')).code).to.contain('"@number"');
    expect(await run('/a.md')).to.equal(undefined);
  });

  it('refuses options that it does not know', () => {
    expectFailure(
      thrownBy(() => plugins.vite({ mode: 'stirp' })),
      'DEFINITION',
      /did you mean "strip"/,
    );
    expectFailure(
      thrownBy(() => plugins.vite({ include: [1] })),
      'DEFINITION',
      /options\.include must be a glob/,
    );
  });
});
