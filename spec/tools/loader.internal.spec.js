const Module = require('node:module');
const { pathToFileURL } = require('node:url');
const { expect } = require('chai');
const sinon = require('sinon');
const { installLoader } = require('../../lib/tools/install-loader');
const { load } = require('../../lib/tools/loader');
const { rejectionOf } = require('../support/outcomes');
const { MODULE, SCRIPT } = require('./programs');
const { useProject } = require('./project');

describe('the loader', () => {
  const project = useProject();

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

  it('passes on a source file that is imported as data', async () => {
    const [url, loaded] = [pathToFileURL('a.js').href, { format: 'text', source: SCRIPT }];
    expect(await load(url, { importAttributes: { type: 'text' } }, () => loaded)).to.equal(loaded);
  });

  it('reads a TypeScript file before and after another hook has compiled it', async () => {
    const typed = { format: 'module', source: MODULE.replace('() =>', '(): string =>') };
    expect(await loadedAs('a.ts', typed)).to.contain('.check(');
    const resolve = sinon.stub(Module, '_resolveFilename').callThrough();
    try {
      resolve.withArgs('oxc-parser').throws();
      expect(await loadedAs('a.ts', { format: 'module', source: MODULE })).to.contain('.check(');
      expect((await rejectionOf(loadedAs('a.ts', typed))).message).to.contain('needs oxc-parser');
    } finally {
      resolve.restore();
    }
  });

  it('uses the synchronous hooks where Node has them', () => {
    const registerHooks = sinon.spy();
    installLoader({ registerHooks, prototype: {} });
    const next = () => ({ format: 'commonjs', source: SCRIPT });
    expect(registerHooks.args[0][0].load(pathToFileURL('a.js').href, {}, next).source).to.contain(
      '.check(',
    );
  });

  it('reaches require through the compile step', () => {
    const modules = { register: sinon.spy(), prototype: { _compile: (...values) => values } };
    installLoader(modules);
    const [text, ...others] = modules.prototype._compile(SCRIPT, 'a.js', 'commonjs');
    expect(text).to.contain('.check(');
    expect([others, modules.register.callCount]).to.eql([['a.js', 'commonjs'], 1]);
  });
});
