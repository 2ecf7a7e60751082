const path = require('node:path');
const vm = require('node:vm');
const { expect } = require('chai');
const { build } = require('esbuild');

const LABELS_OF_THE_REST = ['"union()"', '"invariant()"'];

/** Bundles a program for a browser, and gives its code and what it exports. */
async function bundled(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: path.join(__dirname, '..') },
    bundle: true,
    format: 'cjs',
    platform: 'browser',
    write: false,
  });
  const [{ text: code }] = outputFiles;
  const module = { exports: {} };
  vm.compileFunction(code, ['module'])(module);
  return { code, exported: module.exports };
}

describe('a bundle', () => {
  it('that imports only create checks calls, and holds no code of union or invariant', async () => {
    const { code, exported } = await bundled(`
      import { create, optional, QualifyError } from 'qualify';
      export const greet = create({ validate: ['string', optional('integer')] }, (name) => name);
      export { QualifyError };
    `);
    expect(exported.greet('Ada')).to.equal('Ada');
    expect(() => exported.greet(5)).to.throw(exported.QualifyError, 'must be a string');
    for (const label of LABELS_OF_THE_REST) expect(code).not.to.include(label);
  });

  it('has the same values by name, by default and through require', async () => {
    const { code, exported } = await bundled(`
      export * as imported from 'qualify';
      export const required = require('qualify');
    `);
    const { default: whole, ...named } = exported.imported;
    expect(whole).to.equal(exported.required);
    expect(named).to.have.all.keys(Object.keys(whole));
    for (const [name, value] of Object.entries(named)) expect(value, name).to.equal(whole[name]);
    for (const label of LABELS_OF_THE_REST) expect(code).to.include(label);
  });

  it('shares one state between create and the other entries', async () => {
    const { exported } = await bundled(`
      import { create } from 'qualify';
      import { define } from 'qualify/strict';
      define('port', { type: 'integer', minimum: 1 });
      export const listen = create({ validate: ['port'] }, (port) => port);
    `);
    expect(exported.listen(80)).to.equal(80);
    expect(() => exported.listen(0)).to.throw('must be at least 1');
  });
});
