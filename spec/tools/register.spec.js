const { pathToFileURL } = require('node:url');
const { expect } = require('chai');
const sinon = require('sinon');
const { installLoader } = require('../../lib/tools/install-loader');
const { load } = require('../../lib/tools/loader');
const { useProject } = require('./project');

const BROKEN = "() => {\n  Contract.guaranteesNumber();\n  return 'text';\n}";
const SCRIPT = `const Contract = require('qualify/statements');\nexports.f = ${BROKEN};`;
const MODULE = `import { Contract } from 'qualify/statements';\nexport const f = ${BROKEN};`;

describe('qualify/register', () => {
  const project = useProject();

  for (const flag of ['--import', '--require']) {
    it(`instruments a program's own files under ${flag}, in both module systems`, () => {
      project.write('own.cjs', SCRIPT);
      project.write('own.mjs', MODULE);
      project.write('required.mjs', MODULE);
      project.write('node_modules/other/index.js', SCRIPT);
      project.write('data.json', '{ "qualify/statements": 1, "a": 2 }');
      project.write(
        'app.cjs',
        `require('./data.json');
        import('./own.mjs').then((imported) => {
          for (const { f } of [require('./own.cjs'), imported, require('./required.mjs'), require('other')]) {
            try { console.log(f()); } catch (error) { console.log(/\\w+\\.[cm]js:\\d+/.exec(error.stack)[0]); }
          }
        });`,
      );
      const { stdout } = project.node(flag, 'qualify/register', 'app.cjs');
      expect(stdout).to.equal('own.cjs:4\nown.mjs:4\nrequired.mjs:4\ntext\n');
    });
  }

  const loadedAs = async (file, loaded) =>
    (await load(pathToFileURL(project.at(file)).href, {}, async () => loaded)).source;

  it('instruments what a load hook is given, as text or bytes', async () => {
    const typed = MODULE.replace('() =>', '(): string =>');
    expect(await loadedAs('a.ts', { format: 'module', source: Buffer.from(MODULE) })).to.contain(
      '.check(',
    );
    expect(await loadedAs('a.ts', { format: 'module-typescript', source: typed })).to.contain(
      '.check(',
    );
    expect(await loadedAs('a.js', { source: SCRIPT })).to.contain('.check(');
  });

  it('passes on whatever is no source file of the program', async () => {
    const source = Buffer.from('# qualify/statements');
    for (const [file, format] of [
      ['a.json', 'json'],
      ['a.md'],
      ['node_modules/a/a.js', 'module'],
    ]) {
      expect(await loadedAs(file, { format, source })).to.equal(source);
    }
    expect(await loadedAs('a.cjs', { format: 'commonjs', source: null })).to.equal(null);
    expect((await load('data:,', {}, async () => ({ format: 'module', source }))).source).to.equal(
      source,
    );
  });

  it('uses the synchronous hooks where Node has them', () => {
    const registerHooks = sinon.spy();
    installLoader({ registerHooks });
    const next = () => ({ format: 'commonjs', source: SCRIPT });
    expect(registerHooks.args[0][0].load(pathToFileURL('a.js').href, {}, next).source).to.contain(
      '.check(',
    );
  });

  it('otherwise reaches require through the compile step', () => {
    const modules = { register: sinon.spy(), prototype: { _compile: (...values) => values } };
    installLoader(modules);
    const [text, ...others] = modules.prototype._compile(SCRIPT, 'a.js', 'commonjs');
    expect(text).to.contain('.check(');
    expect([others, modules.register.callCount]).to.eql([['a.js', 'commonjs'], 1]);
  });
});
