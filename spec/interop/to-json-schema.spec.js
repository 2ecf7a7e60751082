const { Type } = require('@sinclair/typebox');
const Ajv = require('ajv');
const { type } = require('arktype');
const { expect } = require('chai');
const { instance, optional, QualifyError } = require('qualify');
const { toJsonSchema } = require('qualify/interop');
const valibot = require('valibot');
const { z } = require('zod');

const OLD = { target: 'draft-07' };
const LENIENT = { unrepresentable: 'any' };
const [STRING, INTEGER] = [{ type: 'string' }, { type: 'integer' }];
const isEven = (number) => number % 2 === 0;

function written(schema, options) {
  const json = toJsonSchema(schema, options);
  delete json.$schema;
  return json;
}

describe('toJsonSchema', () => {
  it('names its draft, and is an object for a boolean too', () => {
    expect(toJsonSchema(true)).to.eql({ $schema: 'https://json-schema.org/draft/2020-12/schema' });
    expect(toJsonSchema(false, OLD)).to.eql({
      $schema: 'http://json-schema.org/draft-07/schema#',
      not: {},
    });
  });

  it('writes type names, constructors and presence as standard keywords', () => {
    const properties = {
      id: 'integer',
      tags: 'string[]?',
      note: optional(String),
      n: { required: true },
    };
    expect(written({ type: 'plain', properties })).to.eql({
      type: 'object',
      properties: { id: INTEGER, tags: { type: 'array', items: STRING }, note: STRING, n: {} },
      required: ['id', 'n'],
    });
  });

  it('writes a date and a bigint as their strings', () => {
    expect(written('date|null')).to.eql({ type: ['string', 'null'], format: 'date-time' });
    expect(written(BigInt)).to.eql({ type: 'string', pattern: '^(?:0|-?[1-9][0-9]*)$' });
    expect(written('date|string')).to.eql(STRING);
    expect(written('date|bigint').anyOf).to.have.length(2);
    expect(written({ enum: [1n, new Date(0)] }).enum).to.eql(['1', '1970-01-01T00:00:00.000Z']);
  });

  it('spells tuples and dependencies as each target does', () => {
    const schema = {
      items: ['string'],
      additionalItems: false,
      dependencies: { a: ['b'], c: false },
    };
    expect(written(schema)).to.eql({
      prefixItems: [STRING],
      items: false,
      dependentRequired: { a: ['b'] },
      dependentSchemas: { c: false },
    });
    expect(written(schema, OLD)).to.eql({
      items: [STRING],
      additionalItems: false,
      dependencies: { a: ['b'] },
      allOf: [{ dependencies: { c: false } }],
    });
  });

  it('keeps what describes a value, where that is JSON', () => {
    const notes = { title: 'a', description: 'b', deprecated: true, default: { since: 1 } };
    expect(written({ ...notes, example: 1, errorMessage: 'no' })).to.eql({
      ...notes,
      examples: [1],
    });
    const cyclic = [];
    cyclic.push(cyclic);
    for (const odd of [isEven, [NaN], cyclic]) expect(written({ default: odd })).to.eql({});
  });

  it('gives a new object each time, with no part shared', () => {
    const schema = {
      properties: { a: { enum: [[1]] }, b: 'date', c: 'date' },
      default: { a: [1] },
    };
    const first = toJsonSchema(schema);
    const before = structuredClone(first);
    first.properties.a.enum[0].push(2);
    first.default.a.push(2);
    first.properties.b.format = 'date';
    expect(first.properties.c.format).to.equal('date-time');
    expect(toJsonSchema(schema)).to.eql(before);
  });

  it('keeps a property named __proto__', () => {
    const { properties, required } = written(JSON.parse('{"properties":{"__proto__":"string"}}'));
    expect([Object.entries(properties), required]).to.eql([[['__proto__', STRING]], ['__proto__']]);
  });

  it("writes your format's RegExp as a pattern, and an old format by its new name", () => {
    const own = instance({ formats: { code: /^[A-Z]+$/ } });
    expect(written({ format: 'code', pattern: 'A' }, { instance: own })).to.eql({
      pattern: 'A',
      allOf: [{ pattern: '^[A-Z]+$' }],
    });
    expect(written({ format: 'ip-address', maximum: Infinity })).to.eql({ format: 'ipv4' });
  });

  it("shows a shorthand's long form, and no default that is made", () => {
    const properties = { id: { type: 'string', makeDefault: () => 'new' } };
    expect(written({ type: 'object', shorthand: 'id', properties })).to.eql({
      type: 'object',
      properties: { id: STRING },
    });
  });

  it('writes TypeBox', () => {
    expect(written(Type.Object({ a: Type.Optional(Type.Date()), b: Type.Integer() }))).to.eql({
      type: 'object',
      properties: { a: { type: 'string', format: 'date-time' }, b: INTEGER },
      required: ['b'],
    });
  });

  it('refuses bad options', () => {
    expect(() => toJsonSchema('any', { target: 'draft-04' })).to.throw(
      'toJsonSchema(): options.target must be',
    );
    expect(() => toJsonSchema('any', { instance: {} })).to.throw(
      'options.instance must be what instance()',
    );
    expect(() => toJsonSchema('any', { coerce: true })).to.throw('unknown option "coerce"');
  });

  describe('with names', () => {
    const own = instance();
    own.define('id', 'integer[]');
    own.define('a/b', 'string');
    own.define('a b', 'integer');
    own.define('folder', { type: 'object', properties: { id: 'id', inside: 'folder[]?' } });

    it('puts them into the result, and the whole schema at the top', () => {
      const inside = { type: 'array', items: { $ref: '#/$defs/folder' } };
      const folder = {
        type: 'object',
        properties: { id: { $ref: '#/$defs/id' }, inside },
        required: ['id'],
      };
      const $defs = { id: { type: 'array', items: INTEGER }, folder };
      expect(written('folder', { instance: own })).to.eql({ ...folder, $defs });
      expect(() => toJsonSchema('folder')).to.throw('unknown type "folder"');
    });

    it('puts nothing beside a $ref in draft 07, and keeps like names apart', () => {
      const schema = { items: [{ $ref: 'a/b', description: 'first' }, 'a b'] };
      expect(written(schema, { ...OLD, instance: own })).to.eql({
        items: [
          { allOf: [{ $ref: '#/definitions/a_b' }], description: 'first' },
          { $ref: '#/definitions/a_b-2' },
        ],
        definitions: { a_b: STRING, 'a_b-2': INTEGER },
      });
    });

    it('writes a part that is shared many times over once, and a long chain too', () => {
      let shared = STRING;
      for (let level = 0; level < 40; level++) shared = { properties: { a: shared, b: shared } };
      expect(JSON.stringify(toJsonSchema(shared))).to.have.length.below(10_000);
      const links = Array.from({ length: 3000 }, (_, at) => [
        at,
        { items: { $ref: `#/$defs/${at + 1}` } },
      ]);
      const $defs = { ...Object.fromEntries(links), 3000: STRING };
      expect(
        Object.keys(toJsonSchema({ $defs, items: { $ref: '#/$defs/0' } }).$defs),
      ).to.have.length(3001);
    });
  });

  describe('with an OpenAPI document', () => {
    const own = instance();
    const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
    const pet = (required) => ({ type: 'object', required });
    own.define('api', {
      openapi: '3.0.3',
      components: {
        schemas: {
          User: {
            required: ['id', 'password'],
            properties: { id: { readOnly: true }, password: { writeOnly: true } },
          },
          Cat: pet(['lives']),
          Dog: pet([]),
          Pet: {
            oneOf: [ref('Cat'), ref('Dog')],
            discriminator: { propertyName: 'kind' },
            nullable: true,
          },
        },
      },
    });
    const component = (name) => ({ $ref: `api${ref(name).$ref}` });

    it('demands what a value in the direction of io must have', () => {
      const requiredFor = (io) => written(component('User'), { io, instance: own }).required;
      expect([undefined, 'input', 'output'].map(requiredFor)).to.eql([
        ['password'],
        ['password'],
        ['id'],
      ]);
    });

    it('writes nullable and a discriminator in standard keywords', () => {
      const json = toJsonSchema(component('Pet'), { ...OLD, instance: own });
      const pets = [null, { kind: 'Cat', lives: 9 }, { kind: 'Dog', lives: 1 }, { kind: 'Cat' }, 1];
      const plain = new Ajv({ strictTypes: false }).compile(json);
      expect(pets.map((one) => plain(one))).to.eql([true, true, true, false, false]);
      expect(json.definitions).to.have.all.keys('Cat', 'Dog');
    });
  });

  describe('with a Standard Schema', () => {
    const length = z
      .string()
      .transform((text) => text.length)
      .pipe(z.number());

    it('asks for its own JSON Schema, of the side that io names', () => {
      expect(written(length)).to.eql(STRING);
      expect(written(optional(length), { io: 'output' })).to.eql({ type: 'number' });
      expect(written(type('string > 1'), OLD)).to.eql({ type: 'string', minLength: 2 });
    });

    it('asks for the input of one inside a JSON Schema, where it only checks', () => {
      expect(written({ items: length }, { io: 'output' })).to.eql({ items: STRING });
    });

    it('keeps its references to itself', () => {
      const chain = z.object({ next: z.lazy(() => chain).optional() });
      expect(written({ items: chain })).to.eql({
        items: { $ref: '#/$defs/schema' },
        $defs: { schema: { type: 'object', properties: { next: { $ref: '#/$defs/schema' } } } },
      });
    });
  });

  describe('with what JSON Schema cannot say', () => {
    const own = instance({ formats: { odd: (text) => text.length % 2 } });
    const GAPS = {
      'is a predicate': isEven,
      'is a class': class {
        static [Symbol.hasInstance]() {
          return true;
        }
      },
      'allows an instance of URL': URL,
      'allows a function': 'string|function',
      'allows an infinity': 'integer|infinity',
      'allows a symbol': Symbol,
      'allows an instance of Set': { instanceof: Set, items: 'string', minItems: 1 },
      'allows an instance of Map': {
        instanceof: Map,
        additionalProperties: 'string',
        minProperties: 1,
      },
      'allows an instance of Uint8Array': { instanceof: Uint8Array, maxLength: 4 },
      'allows the value NaN': { enum: [1, NaN] },
      'has "minimum" on a bigint': { type: 'bigint', minimum: 0 },
      'has "maximum" on a date': { type: 'date', maximum: new Date(0) },
      'has "minimum"': Type.Date({ minimumTimestamp: 0 }),
      'has "formatMinimum"': { format: 'date', formatMinimum: '2024-01-01' },
      'has the maximum 9007199254740993': { maximum: 9007199254740993n },
      'has the pattern /a/i': { pattern: /a/i },
      'has the pattern /[a&&b]/v': { pattern: new RegExp('[a&&b]', 'v') },
      'has the pattern /😀+/': { pattern: /😀+/ },
      'has the pattern /\\u{2}/': { pattern: new RegExp('\\u{2}') },
      'has the pattern /\\p{L}\\_/': { pattern: '\\p{L}\\_' },
      'has the pattern /a{/': { patternProperties: { 'a{': true }, additionalProperties: false },
      'has draft-03\'s format "color"': { format: 'color' },
      'has a format, a keyword or a refinement that runs your own code': { format: 'odd' },
      'has "unevaluatedProperties" around a Standard Schema': {
        allOf: [z.object({})],
        unevaluatedProperties: false,
      },
      'is a Standard Schema that offers no JSON Schema': valibot.string(),
      'is a Standard Schema that gives no JSON Schema (Date cannot': z.date(),
    };

    for (const [what, schema] of Object.entries(GAPS)) {
      it(`names the place that ${what}, or leaves that out`, () => {
        const holder = { properties: { a: schema } };
        expect(() => toJsonSchema(holder, { instance: own }))
          .to.throw(QualifyError, `toJsonSchema(): schema.properties.a ${what}`)
          .with.property('code', 'ERR_QUALIFY_DEFINITION');
        const { a } = written(holder, { ...LENIENT, instance: own }).properties;
        expect(
          Object.keys(a).filter((key) => !['type', 'format', 'pattern', 'allOf'].includes(key)),
        ).to.eql([]);
      });
    }

    it('names the defined schema that holds it, and the cure', () => {
      own.define('pair', { items: isEven });
      expect(() => toJsonSchema('pair[]', { instance: own })).to.throw(
        'schema uses "pair", whose items is a predicate, which JSON Schema draft-2020-12 cannot say; ' +
          "pass unrepresentable: 'any' to leave that out",
      );
    });

    it('keeps the rest, in a zod schema too', () => {
      expect(written({ allOf: ['integer', isEven] }, LENIENT)).to.eql(INTEGER);
      const { properties } = written(z.object({ a: z.date(), b: z.string() }), LENIENT);
      expect(properties).to.eql({ a: { type: 'string', format: 'date-time' }, b: STRING });
    });

    it('leaves out each keyword that would then refuse too much', () => {
      const even = { items: isEven };
      expect(written({ not: even, if: even, then: false }, LENIENT)).to.eql({});
      expect(written({ oneOf: [isEven, 'integer'] }, LENIENT)).to.eql({ anyOf: [{}, INTEGER] });
      expect(written({ contains: isEven, maxContains: 1 }, LENIENT)).to.eql({ contains: {} });
      expect(written({ if: even, unevaluatedItems: false }, LENIENT)).to.eql({});
      expect(written({ not: 'string' }, LENIENT)).to.eql({ not: STRING });
    });
  });
});
