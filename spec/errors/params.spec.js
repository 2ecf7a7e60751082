const Ajv = require('ajv');
const Ajv2020 = require('ajv/dist/2020');
const addFormats = require('ajv-formats');
const { expect } = require('chai');
const { z } = require('zod');
const { DRAFTS, judging } = require('../schema/json/judging');

const several = { anyOf: [{ minimum: 5 }, { maximum: 0 }] };

/** Each value fails the first keyword of its schema. */
const IN_EVERY_DRAFT = [
  [{ type: 'string' }, 1],
  [{ type: ['string', 'null'] }, 1],
  [{ const: { a: [1] } }, 1],
  [{ enum: [1, 'a', null] }, 2],
  [{ minimum: 3 }, 1],
  [{ maximum: 3 }, 4],
  [{ exclusiveMinimum: 3 }, 3],
  [{ exclusiveMaximum: 3 }, 3],
  [{ multipleOf: 2 }, 3],
  [{ minLength: 3 }, 'a'],
  [{ maxLength: 1 }, 'ab'],
  [{ maxLength: 1 }, 'a'.repeat(2000)],
  [{ pattern: '^a/b' }, 'b'],
  [{ format: 'email' }, 'a'],
  [{ minItems: 1 }, []],
  [{ maxItems: 0 }, [1]],
  [{ uniqueItems: true }, [{}, 1, {}]],
  [{ contains: { type: 'null' } }, [1]],
  [{ minProperties: 1 }, {}],
  [{ maxProperties: 0 }, { a: 1 }],
  [{ required: ['a', 'b'] }, {}],
  [
    { additionalProperties: false, properties: { a: {} } },
    { a: 1, b: 1, c: 1 },
  ],
  [{ propertyNames: { maxLength: 1 } }, { ab: 1 }],
  [{ dependencies: { a: ['b', 'c'] } }, { a: 1 }],
  [{ not: {} }, 1],
  [several, 1],
  [{ oneOf: several.anyOf }, 1],
  [{ oneOf: [{ type: 'string' }, {}, { minimum: 5 }, { minimum: 0 }] }, 1],
  [{ oneOf: [true, true] }, 1],
];

const BY_DRAFT = {
  7: [Ajv, [{ additionalItems: false, items: [{}] }, [1, 2]]],
  2020: [
    Ajv2020,
    [{ items: false, prefixItems: [{}] }, [1, 2]],
    [{ unevaluatedItems: false, prefixItems: [{}] }, [1, 2]],
    [{ unevaluatedProperties: false }, { a: 1 }],
    [{ dependentRequired: { a: ['b'] } }, { a: 1 }],
    [{ contains: {}, maxContains: 1 }, [1, 2], 'maxContains'],
    [{ contains: {}, minContains: 3 }, [1, 2], 'minContains'],
  ],
};

judging("an issue's params", (judge) => {
  const paramsOf = (value, schema) => judge.validate(value, schema).errors[0].params;

  for (const [draft, [Class, ...own]] of Object.entries(BY_DRAFT)) {
    it(`are Ajv's for each keyword of draft ${draft}`, () => {
      const ajv = addFormats(new Class({ allErrors: true, strict: false }));
      for (const [schema, value, ourKeyword] of [...IN_EVERY_DRAFT, ...own]) {
        const [keyword] = Object.keys(schema);
        const of = (errors, name) =>
          errors.filter((error) => error.keyword === name).map(({ params }) => params);
        ajv.validate(schema, value);
        const { errors } = judge.validate(value, { $schema: DRAFTS[draft], ...schema });
        const ours = of(errors, ourKeyword ?? keyword);
        expect(ours, JSON.stringify(schema)).to.eql(of(ajv.errors, keyword)).and.not.be.empty;
      }
    });
  }

  it('say what the other kinds of schema asked for', () => {
    judge.define('user', { type: 'object' });
    const asked = [
      ['string', { type: 'string' }],
      ['string|null', { type: ['string', 'null'] }],
      ['user|string[]', { type: ['user', 'array'] }],
      [{ type: ['user', 'string'] }, { type: ['object', 'string'] }],
      [String, { type: 'string' }],
      [URL, { type: 'URL' }],
      [{ instanceof: [Map, Set] }, { type: ['Map', 'Set'] }],
      [() => false, {}],
      [false, {}],
      [new Ajv().compile({ type: 'number', minimum: 3 }), { comparison: '>=', limit: 3 }],
    ];
    for (const [schema, params] of asked) expect(paramsOf(1, schema)).to.eql(params);
    expect(paramsOf('b', { pattern: /^a/ })).to.eql({ pattern: '^a' });
    expect(paramsOf({}, { properties: { id: 'integer' } })).to.eql({ missingProperty: 'id' });
    expect(paramsOf({ a: undefined }, { undefinedProperties: false })).to.eql({
      undefinedProperty: 'a',
    });
    expect(paramsOf(1, z.string())).to.include({ code: 'invalid_type', expected: 'string' });
  });

  it('reach the error of a wrapper and of a union, beside an errorMessage too', () => {
    const take = judge.create({ validate: [{ maxLength: 1, errorMessage: 'no' }] }, () => {});
    for (const call of [take, judge.union(take, take)]) {
      expect(() => call('ab'))
        .to.throw()
        .with.nested.deep.property('errors[0].params', { limit: 1 });
    }
  });

  it('are not enumerable', () => {
    const [issue] = judge.validate('a', { enum: ['secret'], errorMessage: 'no' }).errors;
    expect(Object.keys(issue)).to.eql(['path', 'property', 'message', 'keyword']);
  });

  it('are a copy, through which the schema cannot be changed', () => {
    const cyclic = { list: [] };
    cyclic.self = cyclic;
    const schema = { enum: ['a', cyclic] };
    const { allowedValues } = paramsOf(1, schema);
    allowedValues[1].self.list.push(1);
    allowedValues.push(1);
    expect(paramsOf(1, schema)).to.eql({ allowedValues: ['a', cyclic] });
    paramsOf(1, { minimum: 3 }).limit = 0;
    expect(paramsOf(1, { minimum: 3 })).to.include({ limit: 3 });
  });
});

judging('a key that is not allowed', (judge) => {
  const properties = { timeout: {}, id: {}, x: {}, legacy: false };
  const closed = { properties, additionalProperties: false };
  const refusal = (key, advice = '') => `${key} (additionalProperties) is not allowed${advice}`;

  it('gets a suggestion where it is near one that is allowed', () => {
    judge.errors({ timeuot: 1 }, closed, refusal('timeuot', '; did you mean "timeout"?'));
    judge.errors({ ID: 1 }, closed, refusal('ID', '; did you mean "id"?'));
    judge.errors(
      { timeOut: 1 },
      { allOf: [{ properties }], unevaluatedProperties: false },
      'timeOut (unevaluatedProperties) is not allowed; did you mean "timeout"?',
    );
  });

  it('gets none where it is far from each, very short, or near a forbidden one', () => {
    for (const key of ['colour', 'y', 'legacyy']) judge.errors({ [key]: 1 }, closed, refusal(key));
  });

  it('gets none beside an errorMessage', () => {
    const worded = { ...closed, errorMessage: 'no' };
    judge.errors({ timeuot: 1 }, worded, 'timeuot (additionalProperties) no');
  });
});
