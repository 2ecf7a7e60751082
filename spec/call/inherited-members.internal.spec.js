// An optional member that a record lacks would be read from `Object.prototype`.
const fs = require('node:fs');
const path = require('node:path');
const { expect } = require('chai');
const { instance, prepare } = require('qualify');
const { attempt } = require('./scenarios');

const FOLDERS = ['call/generated', 'contracts/invariant'];
const FILES = ['call/passed-function.ts', 'call/deferred-wrapper.ts', 'call/yields.ts'];
const TRAPS = ['apply', 'construct', 'ownKeys', 'deleteProperty'];

/** The names of the members that those files declare. */
function declaredNames() {
  const inLibrary = (file) => path.join(__dirname, '../../lib', file);
  const files = FOLDERS.flatMap((folder) =>
    fs.readdirSync(inLibrary(folder)).map((file) => `${folder}/${file}`),
  );
  const source = [...files, ...FILES].map((file) => fs.readFileSync(inLibrary(file))).join('');
  return new Set(
    [...source.matchAll(/^ {2}(?:readonly )?(\w+)\??: .*;$/gm)].map(([, name]) => name),
  );
}

const isPositive = (value) => value > 0;

/** Wraps now, and returns calls that have yet to write their code. */
function scenario() {
  const { create, invariant, union } = instance();
  const described = { type: 'function', signature: { validate: ['number'] } };
  const pass = create({ validate: [described] }, (given) => given);
  const Stock = invariant(({ size = 0 }) => size >= 0)(
    class {
      resize(size) {
        this.size = size;
      }
    },
  );
  const items = create({ yields: 'number' }, (item) => [item].values());
  const wrappers = [
    create({ validate: [isPositive], returns: 'number' }, (value) => value),
    create({ validate: ['string?', isPositive], defaults: 'match' }, (text, value) => value),
    union(create({ validate: ['number'] }, Number), create({ validate: ['null'] }, String)),
  ];
  const closure = (value) => {
    const wrapper = pass((own) => own);
    prepare(wrapper);
    return wrapper(value);
  };
  const iterating = (value) => {
    const iterator = items(value);
    return [Object.keys(iterator), ...iterator];
  };
  const calls = [...wrappers, closure, iterating, (size) => new Stock().resize(size)];
  return () =>
    calls.flatMap((call) =>
      [1, 1, -1, 'a'].map((value) => {
        const [how, outcome] = attempt(() => call(value));
        return how === 'threw' ? outcome.code : outcome;
      }),
    );
}

describe('a member that a program adds to Object.prototype', () => {
  it('changes no verdict of a fast path', () => {
    const expected = scenario()();
    const names = [...declaredNames(), ...TRAPS];
    expect(names).to.include.members(['isShared', 'last', 'judge']);
    for (const name of names) {
      const run = scenario();
      Object.defineProperty(Object.prototype, name, {
        value: true,
        writable: true,
        configurable: true,
      });
      const [, outcomes] = attempt(run);
      delete Object.prototype[name];
      expect(outcomes, name).to.eql(expected);
    }
  });

  const CASES = [
    ['date', { type: 'date' }, new Date(0)],
    ['plain', { type: 'plain' }, {}],
    ['regexp', { type: 'regexp' }, /a/],
    ['infinity', { type: 'infinity' }, Infinity],
    ['undefined', { type: ['undefined', 'null'] }, null],
    ['anchors', { $ref: '#count' }, 1],
    ['dynamicAnchors', { $ref: '#count' }, 1],
  ];
  for (const [name, member, good] of CASES) {
    it(`is no part of a schema, first or hot, where it is named ${name}`, () => {
      const $defs = { count: { $anchor: 'count', type: 'integer' } };
      const schema = { type: 'object', properties: { member }, $defs };
      const run = () => {
        const wrapper = instance().create({ validate: [schema] }, () => 'ran');
        const calls = () => [good, 'bad'].map((value) => attempt(() => wrapper({ member: value })));
        const first = calls();
        prepare(wrapper);
        return [...first, ...calls()].map(([, outcome]) => outcome.code ?? outcome);
      };
      const added = { value: () => true, writable: true, configurable: true };
      Object.defineProperty(Object.prototype, name, added);
      const [, outcomes] = attempt(run);
      delete Object.prototype[name];
      expect(outcomes).to.eql(['ran', 'ERR_QUALIFY_ARGUMENT', 'ran', 'ERR_QUALIFY_ARGUMENT']);
    });
  }
});
