const vm = require('node:vm');
const { Type: OlderType } = require('@sinclair/typebox');
const { expect } = require('chai');
const { Type } = require('typebox');
const { instance, schema, validate } = require('qualify');
const { expectDefinitionError, expectVerdicts } = require('./verdicts');

describe('telling kinds of schema apart', () => {
  it('accepts everything under undefined and true, and nothing under false', () => {
    const values = [undefined, null, NaN, {}];
    expectVerdicts(undefined, values, []);
    expectVerdicts(true, values, []);
    expectVerdicts(false, [], values);
  });

  it('takes a Standard Schema first, though it is a class or has keywords', () => {
    const standard = { validate: (value) => (value === 1 ? { value } : { issues: [] }) };
    class Model {
      static '~standard' = standard;
    }
    expectVerdicts(Model, [1], [new Model()]);
    expectVerdicts({ type: 'string', '~standard': standard }, [1], ['a']);
  });

  it('reads a JSON Schema of another realm, or with no prototype', () => {
    const foreign = vm.runInNewContext('({ items: [{ type: String, pattern: /^a/ }] })');
    expectVerdicts(foreign, [['a']], [['b'], [1]]);
    expectVerdicts(Object.assign(Object.create(null), { type: 'string' }), ['a'], [1]);
  });

  it('lets undefined pass a JSON Schema unless that is required', () => {
    expectVerdicts({ type: 'string' }, [undefined], [null]);
    expectVerdicts({ type: 'string', required: true }, ['a'], [undefined]);
    expectVerdicts({ type: 'object', required: ['id'] }, [{ id: 1 }], [undefined]);
  });

  for (const [name, box] of Object.entries({ typebox: Type, '@sinclair/typebox': OlderType })) {
    it(`requires a schema of ${name} unless it is Optional, unlike its plain twin`, () => {
      expectVerdicts({ type: 'string' }, [undefined], []);
      expectVerdicts(box.String(), ['a'], [undefined, 1]);
      expectVerdicts(box.Optional(box.String()), ['a', undefined], [1]);
      const user = box.Object({ id: box.Integer(), name: box.Optional(box.String()) });
      expectVerdicts(user, [{ id: 1 }], [{}, { id: 1, name: 1 }]);
    });
  }

  it('refuses what is no schema, and says what to write', () => {
    const advice = new Map([
      [null, 'received null; write "null" for the type'],
      [['string'], 'received an array; write { items }'],
      [/a/, 'write { type: "string", pattern }'],
      [5, 'received a number; write { const }'],
      [new Map(), /an instance of Map; a JSON Schema must be a plain object$/],
      [function* () {}, 'received a generator function'],
      [async function* () {}, 'received a generator function'],
    ]);
    for (const [given, text] of advice) expectDefinitionError(() => validate(1, given), text);
  });

  it('refuses a generator function wherever a predicate stands, and says why', () => {
    const places = [
      (predicate) => schema(predicate),
      (predicate) => schema({ properties: { name: predicate } }),
      (predicate) => schema({ not: { type: predicate } }),
      (predicate) => instance().define('name', predicate),
      (predicate) => instance().create({ returns: predicate }, () => 1),
      (predicate) => instance({ formats: { name: predicate } }),
    ];
    for (const generator of [function* () {}, async function* () {}, function* () {}.bind(null)]) {
      for (const use of places) {
        expectDefinitionError(() => use(generator), /generator function.*every value would pass/);
      }
    }
  });

  it('has schema() return the very schema that it checked', () => {
    for (const given of [{ type: 'string' }, 'string?', URL]) expect(schema(given)).to.equal(given);
    expectDefinitionError(() => schema({ type: 'strng' }), 'did you mean "string"?');
  });
});
