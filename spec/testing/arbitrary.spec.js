const { Type } = require('@sinclair/typebox');
const { type } = require('arktype');
const { expect } = require('chai');
const fc = require('fast-check');
const qualify = require('qualify');
const { arbitrary } = require('qualify/testing');
const valibot = require('valibot');
const { z } = require('zod');

const { optional, validate } = qualify;

const sample = (schema, options) =>
  fc.sample(arbitrary(schema, options), { numRuns: 100, seed: 7 });

function smallest(schema, fails) {
  let last;
  const arbitraryOfSchema = arbitrary(schema);
  for (let seed = 1; seed < 4; seed++) {
    const holds = (value) => {
      expect(validate(value, schema).valid, fc.stringify(value)).to.equal(true);
      return !fails(value);
    };
    const { counterexample, errorInstance } = fc.check(fc.property(arbitraryOfSchema, holds), {
      seed,
      numRuns: 500,
    });
    expect(errorInstance.message).to.include('returning false');
    [last] = counterexample;
  }
  return last;
}

/** @param fewest How many of 100 values must differ. */
function itServes(schemas, fewest = 10) {
  for (const [name, schema] of Object.entries(schemas)) {
    it(`gives varied values that pass ${name}`, () => {
      const values = sample(schema);
      expect(values.filter((value) => !validate(value, schema).valid)).to.eql([]);
      expect(values).not.to.include(undefined);
      expect(new Set(values.map((value) => fc.stringify(value))).size).to.be.at.least(fewest);
    });
  }
}

const named = (names, schemaOf = (name) => name) =>
  Object.fromEntries(names.map((name) => [name, schemaOf(name)]));
const string = (keywords) => ({ type: 'string', ...keywords });

describe('arbitrary', () => {
  describe('for type names and classes', () => {
    itServes(
      named([
        'string',
        'number',
        'integer',
        'bigint',
        'symbol',
        'date',
        'regexp',
        'object',
        'plain',
        'array',
        'any',
        'integer[]',
        'string|null',
      ]),
    );
    const classes = [
      String,
      Date,
      Set,
      Map,
      Buffer,
      Uint8Array,
      Float64Array,
      BigInt64Array,
      ArrayBuffer,
      URL,
      Error,
      RangeError,
      Promise,
    ];
    itServes(Object.fromEntries(classes.map((Class) => [`the class ${Class.name}`, Class])));
    itServes({ function: 'function', null: 'null', boolean: 'boolean', AbortSignal }, 1);
  });

  describe('for numbers', () =>
    itServes({
      'exclusive bounds': { type: 'number', exclusiveMinimum: 0, exclusiveMaximum: 1e-9 },
      'a step in cents': { type: 'number', multipleOf: 0.01, minimum: -5, maximum: 1e4 },
      'several steps': { type: 'integer', allOf: [{ multipleOf: 0.75 }, { multipleOf: 1001 }] },
      'a bound past the safe integers': { type: 'integer', minimum: 1e300 },
      'an upper bound alone': { type: 'number', maximum: -1e20 },
      int32: { type: 'number', format: 'int32', minimum: 2 ** 31 - 100 },
      'bounds on a bigint': { type: 'bigint', exclusiveMinimum: 10n ** 30n, multipleOf: 7 },
      'fractions around a bigint': {
        type: 'bigint',
        minimum: -90.5,
        exclusiveMaximum: -10,
        format: 'int64',
      },
    }));

  describe('for formats', () => {
    const formats =
      'date time date-time iso-time iso-date-time duration uri uri-reference uri-template iri iri-reference url email idn-email hostname idn-hostname ipv4 ipv6 regex uuid json-pointer json-pointer-uri-fragment relative-json-pointer byte color password';
    itServes(
      named(formats.split(' '), (format) => string({ format })),
      30,
    );
    itServes({
      'bounds on a day': string({
        format: 'date',
        formatExclusiveMinimum: '2020-01-31',
        formatMaximum: '2020-03-01',
      }),
      'bounds on a moment': string({
        format: 'date-time',
        formatMinimum: '2020-01-01T12:00:00+02:00',
        formatExclusiveMaximum: '2020-01-01T10:05:00',
      }),
      'bounds on a time of day': string({
        format: 'time',
        formatMinimum: '09:00:00Z',
        formatMaximum: '09:00:01Z',
      }),
      'a format with a length': string({ format: 'email', minLength: 30, maxLength: 40 }),
    });

    it('names only hosts that are reserved for examples', () => {
      for (const url of sample(string({ format: 'url' })))
        expect(new URL(url).hostname).to.match(/\.(example|test|invalid)$/);
    });

    it("follows an instance's names and formats", () => {
      const instance = qualify.instance({
        formats: { sku: /^[A-Z]{3}-\d{4}$/, even: (text) => text.length % 2 === 0 },
      });
      instance.define('item', {
        type: 'object',
        required: ['sku', 'note'],
        properties: { sku: string({ format: 'sku' }), note: string({ format: 'even' }) },
      });
      for (const items of sample('item[]', { instance }))
        expect(instance.validate(items, 'item[]').errors).to.eql([]);
    });
  });

  describe('for patterns', () => {
    const patterns = [
      '^[a-z]+$',
      '^(?=.*[A-Z])(?=.*\\d).{8,}$',
      '^(?!admin)\\w{3,}$',
      '\\bcat\\b',
      '^([a-z]{3})-\\1$',
      '^(?<year>\\d{4})/\\k<year>$',
      '^\\p{Lu}\\p{Ll}+$',
      '^[^\\x00-\\x7f]+$',
      '^[\\w-.]+\\_$',
    ];
    itServes(named(patterns, (pattern) => string({ pattern })));
    itServes({
      'a RegExp with flags': string({ pattern: /^[a-f]{4}$/iy }),
      'a pattern with a great length': string({ pattern: '^id_[a-z]+$', minLength: 200 }),
      'two patterns': string({ pattern: '^foo', allOf: [{ pattern: 'bar$' }] }),
    });

    it('takes the examples where it cannot follow a pattern', () => {
      const schema = string({
        pattern: '^(?=.{40}$)(?=.*xyzzy)',
        examples: ['xyzzy'.repeat(8), 'no'],
      });
      expect([...new Set(sample(schema))]).to.eql(['xyzzy'.repeat(8)]);
    });
  });

  describe('for built-in values', () =>
    itServes({
      'a Set': {
        instanceof: Set,
        items: { type: 'integer', minimum: 0 },
        contains: { const: 77 },
        minItems: 3,
        maxItems: 5,
      },
      'a Map': {
        instanceof: Map,
        propertyNames: string({ format: 'uuid' }),
        additionalProperties: 'date',
        minProperties: 2,
      },
      bytes: { instanceof: Buffer, minLength: 32, maxLength: 32 },
      'a date': {
        type: 'date',
        minimum: new Date('2020-01-01'),
        exclusiveMaximum: Date.parse('2020-01-02'),
      },
      "TypeBox's values": Type.Object({
        at: Type.Date({ minimumTimestamp: 5, multipleOfTimestamp: 1000 }),
        bytes: Type.Uint8Array({ minByteLength: 40 }),
        rows: Type.Iterator(Type.Any()),
        later: Type.AsyncIterator(Type.Any()),
      }),
    }));

  describe('for logic and recursion', () => {
    const tagged = (kind, needs) => ({
      if: { properties: { kind: { const: kind } }, required: ['kind'] },
      then: { required: [needs], properties: { [needs]: string({ format: 'uuid' }) } },
    });
    const kinds = Array.from({ length: 30 }, (_, index) => `kind${index}`);
    const conditions = {
      type: 'object',
      required: ['kind'],
      properties: { kind: { enum: kinds } },
      allOf: kinds.map((kind) => tagged(kind, `${kind}Id`)),
    };
    const pair = { type: 'array', items: { $ref: '#' }, minItems: 2, maxItems: 2 };
    itServes({
      'many conditions': conditions,
      'keys that exclude each other': {
        type: 'object',
        properties: { a: 'integer?', b: 'integer?' },
        oneOf: [{ required: ['a'] }, { required: ['b'] }],
      },
      'a narrow negation': {
        type: 'integer',
        not: { anyOf: [{ maximum: 1e9 }, { minimum: 1e9 + 50 }] },
      },
      'a negated length': string({ not: { maxLength: 300 } }),
      'a negated condition': {
        type: 'integer',
        not: { if: { minimum: 1e12 }, then: { minimum: 1e12 + 99 } },
      },
      'a recursion whose end is its last branch': { anyOf: [pair, pair, pair, 'integer'] },
      'every member of an enum, once': {
        type: 'array',
        uniqueItems: true,
        minItems: 30,
        items: { enum: kinds },
      },
      'a large dictionary': { type: 'object', minProperties: 200, additionalProperties: 'integer' },
      'a predicate beside a type': { allOf: ['integer', (number) => number % 3 === 0] },
      'a predicate as one branch': { anyOf: ['integer', (value) => value.isOdd] },
    });

    it('does not go each of the many ways to a shared definition', () => {
      const step = (next) => ({ anyOf: [0, 1].map(() => ({ $ref: `#/$defs/${next}` })) });
      const $defs = { ...Array.from({ length: 40 }, (_, level) => step(level + 1)), 40: 'integer' };
      expect(sample({ $defs, $ref: '#/$defs/0' }).every(Number.isInteger)).to.equal(true);
    });

    it('reaches each condition', () => {
      const values = fc.sample(arbitrary(conditions), { numRuns: 500, seed: 1 });
      expect(new Set(values.map(({ kind }) => kind)).size).to.equal(kinds.length);
    });

    it('reaches each bound, which fast-check alone seldom does', () => {
      expect(sample({ type: 'number', minimum: 0.5, maximum: 100 })).to.include.members([0.5, 100]);
      expect(sample(string({ maxLength: 255 })).map((text) => [...text].length)).to.include.members(
        [0, 255],
      );
    });
  });

  describe('for a Standard Schema', () =>
    itServes({
      zod: z.object({
        id: z.uuid(),
        email: z.email(),
        age: z.int().min(18),
        tags: z.array(z.enum(['a', 'b'])).optional(),
      }),
      'zod with a refinement and a transform': z
        .int()
        .refine((number) => number % 2 === 0)
        .transform(String),
      'zod with what JSON cannot hold': z.object({ at: z.date(), big: z.bigint() }),
      arktype: type({ name: '2 < string < 9', 'size?': 'number > 3', at: 'Date', big: 'bigint' }),
      'zod inside a JSON Schema': { type: 'array', items: z.string().min(3) },
    }));

  describe('for an infinity', () =>
    it('gives those within the bounds', () => {
      expect(sample('integer|infinity')).to.include.members([Infinity, -Infinity]);
      const bounded = sample({ type: ['integer', 'infinity'], minimum: 0 });
      expect(bounded).to.include(Infinity).and.not.include(-Infinity);
    }));

  it("gives each tag of an OpenAPI discriminator, and no branch another's", () => {
    const instance = qualify.instance();
    const pet = (sound) => ({
      type: 'object',
      required: ['kind', sound],
      properties: { kind: { type: 'string' }, [sound]: { type: 'boolean', nullable: true } },
    });
    const oneOf = ['Cat', 'Dog'].map((name) => ({ $ref: `#/components/schemas/${name}` }));
    const discriminator = { propertyName: 'kind', mapping: { puppy: 'Dog' } };
    const schemas = { Cat: pet('purrs'), Dog: pet('barks'), Pet: { oneOf, discriminator } };
    instance.define('pets', { openapi: '3.0.3', components: { schemas } });
    const schema = { $ref: 'pets#/components/schemas/Pet' };
    const pets = sample(schema, { instance });
    expect(pets.filter((one) => !instance.validate(one, schema).valid)).to.eql([]);
    expect(pets.map(({ kind }) => kind)).to.include.members(['Cat', 'Dog', 'puppy']);
  });

  it('gives undefined only where the schema names it', () => {
    for (const schema of [
      'string?',
      optional(Number),
      'undefined',
      string({ required: false }),
      z.string().optional(),
    ])
      expect(sample(schema)).to.include(undefined);
    for (const schema of [{}, true, undefined, string(), { not: 'string' }])
      expect(sample(schema)).not.to.include(undefined);
  });

  it('shrinks, through values that pass', () => {
    expect(
      smallest({ type: 'integer', minimum: 10, multipleOf: 5 }, (number) => number > 102),
    ).to.equal(105);
    expect(
      smallest({ type: 'number', minimum: 0, maximum: 1 }, (number) => number > 0.25 && number < 1),
    ).to.equal(0.3);
    expect(smallest(string({ minLength: 2 }), (text) => text.length > 4)).to.equal('aaaaa');
    expect(
      smallest({ type: 'array', items: 'integer', uniqueItems: true }, (list) =>
        list.some((one) => one > 5),
      ),
    ).to.eql([6]);
    const schema = {
      type: 'object',
      properties: { id: 'bigint', name: 'string?', tags: 'string[]?' },
    };
    expect(smallest(schema, ({ tags }) => tags?.length > 1)).to.eql({ id: 0n, tags: ['', ''] });
  });

  it('repeats for a seed, and gives each draw a value of its own', () => {
    const schema = {
      type: 'array',
      minItems: 1,
      items: { anyOf: [{ const: { a: [1] } }, 'date'] },
    };
    const [first, expected] = [sample(schema), structuredClone(sample(schema))];
    expect(first).to.eql(expected);
    for (const item of first.flat()) item.a?.push(2);
    expect(sample(schema)).to.eql(expected);
  });

  describe('where it cannot make a value', () => {
    class Money {}
    const NO_VALUE = 'passes no value that could be made; see whether its keywords contradict';
    const object = (properties) => ({
      type: 'object',
      properties,
      required: Object.keys(properties),
    });
    const REFUSED = [
      [false, `schema ${NO_VALUE}`],
      [
        object({ a: object({ size: { type: 'integer', minimum: 5, maximum: 4 } }) }),
        `schema.properties.a.properties.size ${NO_VALUE}`,
      ],
      [{ type: 'integer', minimum: 0.2, maximum: 0.8 }, NO_VALUE],
      [{ type: 'bigint', minimum: 2, maximum: 1 }, NO_VALUE],
      [{ allOf: ['string', 'integer'] }, NO_VALUE],
      [{ type: 'array', items: 'boolean', minItems: 3, uniqueItems: true }, NO_VALUE],
      [string({ pattern: '^[^\\s\\S]$' }), NO_VALUE],
      [string({ minLength: 1e9 }), NO_VALUE],
      [{ type: 'array', minItems: 1e9 }, NO_VALUE],
      [{ type: 'object', minProperties: 1e9 }, NO_VALUE],
      [{ instanceof: Buffer, minLength: 1e9 }, NO_VALUE],
      [object({ left: { $ref: '#' }, right: { $ref: '#' } }), NO_VALUE],
      [{ oneOf: ['string', 'string'] }, NO_VALUE],
      [{ allOf: ['integer', () => false] }, NO_VALUE],
      [
        (value) => value > 0,
        'schema is a predicate, from which no value can be made; describe its values by keywords',
      ],
      [{ type: 'array', items: (value) => value > 0 }, 'schema.items is a predicate'],
      [
        { properties: { price: optional(Money) } },
        'schema.properties.price asks for the class Money',
      ],
      [{ anyOf: [Money, (value) => value > 0] }, 'asks for the class Money'],
      [valibot.string(), 'is a Standard Schema that offers no JSON Schema'],
      [{ allOf: ['string', async () => true] }, 'has an asynchronous check'],
      [{ typ: 'string' }, 'has an unknown keyword "typ"'],
      [{ $ref: 'nowhere' }, 'nowhere'],
    ];
    for (const [schema, words] of REFUSED) {
      it(`names the place and the cause for ${fc.stringify(schema).replace(/\s+/g, ' ').slice(0, 70)}`, () => {
        expect(() => arbitrary(schema))
          .to.throw(qualify.QualifyError, words)
          .with.property('code', 'ERR_QUALIFY_DEFINITION');
      });
    }

    it('refuses options that it does not know', () => {
      expect(() => arbitrary('string', { instanse: qualify })).to.throw(
        'arbitrary(): options has an unknown option "instanse"',
      );
      expect(() => arbitrary('string', { instance: {} })).to.throw(
        'options.instance must be what instance()',
      );
    });
  });
});
