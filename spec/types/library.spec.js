// A user's library, with the package under node_modules, where only its entries can be named.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { expect } = require('chai');
const { errorsIn, programOf } = require('./compiler');

const PROJECT = path.join(__dirname, '../..');
const CONSUMER = path.join(PROJECT, '.ci/consumers/typescript/library.ts');

describe('a library that exports wrappers', () => {
  let folder;

  before(() => {
    folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'qualify-types-')));
    for (const part of ['dist', 'package.json']) {
      fs.cpSync(path.join(PROJECT, part), path.join(folder, 'node_modules/qualify', part), {
        recursive: true,
        filter: (file) => !/\.(?:m?js|map)$/.test(file),
      });
    }
  });

  after(() => fs.rmSync(folder, { recursive: true }));

  for (const [extension, syntax] of [
    ['cts', 'CommonJS'],
    ['mts', 'an ES module'],
  ]) {
    it(`extends Definitions and compiles under declaration: true as ${syntax}`, () => {
      const file = path.join(folder, `library.${extension}`);
      fs.copyFileSync(CONSUMER, file);
      const program = programOf([file], {
        noEmit: false,
        declaration: true,
        emitDeclarationOnly: true,
        types: [],
      });
      expect(errorsIn(program, file)).to.equal('');
      let declarations;
      program.emit(undefined, (name, text) => (declarations = text));
      expect(declarations).to.include(
        'export declare const greet: (user: User, times?: number | undefined) => string;',
      );
      expect(declarations).not.to.match(/\bany\b|node_modules|dist\//);
    });
  }
});
