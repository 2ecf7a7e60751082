const vm = require('node:vm');
const { Type: OlderType } = require('@sinclair/typebox');
const { expect } = require('chai');
const sinon = require('sinon');
const { Type } = require('typebox');
const { z } = require('zod');
const { defineName } = require('../../../../lib/schema/define');
const { createEnvironment } = require('../../../../lib/schema/reader');
const { withoutGeneration } = require('../../../support/paths');
const arbitraries = require('./arbitraries');

describe('the inline test, as the quick test of a JSON Schema', () => {
  let environment;
  beforeEach(() => {
    const formats = new Map([
      ['upper', /^[A-Z]+$/],
      ['asked', () => true],
    ]);
    environment = createEnvironment({ formats, strictSchema: true });
    for (const entry of Object.entries(arbitraries.NAMES)) defineName(environment, ...entry);
  });
  const testOf = (schema) => environment.read(schema).quickTest();

  function expectTest(schema, good, bad) {
    const verdicts = [...good, ...bad].map((value) => testOf(schema)(value));
    expect(verdicts).to.deep.equal([...good.map(() => true), ...bad.map(() => false)]);
  }

  for (const [name, box] of Object.entries({ typebox: Type, '@sinclair/typebox': OlderType })) {
    it(`exists for the plain output of ${name}`, () => {
      const schema = box.Object({
        role: box.Union([box.Literal('admin'), box.Null()]),
        at: box.Optional(box.Tuple([box.Number(), box.Number()])),
        counts: box.Readonly(box.Record(box.String(), box.Integer({ minimum: 0 }))),
      });
      const good = { role: null, at: [1, 2], counts: { a: 1 } };
      const changes = [{ role: 'guest' }, { at: [1] }, { at: [1, 2, 3] }, { counts: { a: -1 } }];
      const bad = changes.map((change) => ({ ...good, ...change }));
      expectTest(schema, [good, { ...good, at: undefined }], [...bad, undefined]);
    });
  }

  it("reads a format by its draft, and a user's format that is a pattern", () => {
    const $schema = 'http://json-schema.org/draft-03/schema#';
    expectTest({ $schema, format: 'time' }, ['08:30:00'], ['8']);
    expectTest({ format: 'time' }, ['08:30:00Z'], ['08:30:00']);
    expectTest({ format: 'upper' }, ['A', 1], ['a']);
    expectTest({ $schema, format: 'unheard-of' }, ['a'], []);
  });

  it('does not count what is put on Object.prototype, later or in another realm', () => {
    const schema = { required: ['admin'] };
    for (let call = 0; call < 100_000; call++) testOf(schema)({ admin: true });
    const foreign = vm.runInNewContext('Object.prototype.admin = true; ({})');
    Object.defineProperty(Object.prototype, 'admin', { value: true, configurable: true });
    try {
      expectTest(schema, [{ admin: true }], [{}, foreign]);
      expect(environment.read(schema).run(foreign)).to.include({ kind: 'failed' });
    } finally {
      delete Object.prototype.admin;
    }
  });

  it("keeps the user's text out of the generated source", () => {
    const text = "'`);}throw 1;//\n";
    const schema = { properties: { [text]: { const: text } }, additionalProperties: false };
    const compile = sinon.spy(globalThis, 'Function');
    try {
      testOf({ ...schema, required: [text], anyOf: [{ items: { enum: [text] } }] });
    } finally {
      compile.restore();
    }
    expect(compile.args.join()).to.include('return false').and.not.include('throw 1');
    expectTest(schema, [{ [text]: text }], [{ [text]: 1 }, { other: 1 }]);
  });

  it("is absent where a check of the user's would have to run", () => {
    class Odd {
      static [Symbol.hasInstance] = () => true;
    }
    const refined = Type.Refine(Type.String(), () => true);
    for (const items of [() => true, z.string(), Odd, { instanceof: Odd }, { format: 'asked' }]) {
      expect(testOf({ items })).to.equal(undefined);
    }
    expect(testOf(refined)).to.equal(undefined);
  });

  it('is absent where the depth limit could be met', () => {
    defineName(environment, 'nest', { items: 'nest' });
    for (const schema of ['nest', { items: { $ref: '#' } }, { const: [] }, { uniqueItems: true }]) {
      expect(testOf(schema)).to.equal(undefined);
    }
    expectTest({ items: 'string', uniqueItems: true }, [['a', 'b']], [['a', 'a']]);
  });

  it('is absent for a keyword that it does not know, and for a very large schema', () => {
    const many = Array.from({ length: 600 }, (_, index) => `key${index}`);
    for (const schema of [
      { contains: {} },
      { properties: { a: { requires: 'b' } } },
      { required: many },
      { anyOf: many.map((key) => ({ const: key })) },
    ]) {
      expect(testOf(schema)).to.equal(undefined);
    }
  });

  it('is absent where code may not be generated', () => {
    expect(withoutGeneration(() => testOf({ type: 'string' }))).to.equal(undefined);
  });
});
