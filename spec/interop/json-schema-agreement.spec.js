const Ajv = require('ajv');
const Ajv2020 = require('ajv/dist/2020');
const { expect } = require('chai');
const fc = require('fast-check');
const { instance, optional, required } = require('qualify');
const { toJsonSchema } = require('qualify/interop');
const { z } = require('zod');
const { drafts, isPresent, remotesOf, testsOf } = require('../suite/suite');

const JUDGES = { 'draft-07': Ajv, 'draft-2020-12': Ajv2020 };
const TARGETS = Object.keys(JUDGES);

(isPresent ? describe : describe.skip)('toJsonSchema on the JSON Schema Test Suite', () => {
  // It has none of the remote schemas, so what is written must hold all that it needs.
  const reader = instance({ formats: false });

  for (const [draft, target] of drafts.flatMap((one) => TARGETS.map((other) => [one, other]))) {
    it(`keeps the verdicts of ${draft} in ${target}`, () => {
      const own = instance({ formats: false });
      for (const [uri, schema] of remotesOf(draft)) own.define(uri, schema);
      const meta = new JUDGES[target]({ strict: false });
      const written = new Map();
      for (const { name, schema, data, valid } of testsOf(draft)) {
        if (!written.has(schema)) written.set(schema, write(schema, name));
        const { json, isExact } = written.get(schema);
        if (json && (isExact || valid))
          expect(reader.validate(data, json).valid, name).to.equal(valid);
      }
      expect(written.size).to.be.above(100);

      function write(schema, name) {
        if (draft === 'draft3' && name.includes('containing refs itself')) return {};
        try {
          const json = JSON.parse(JSON.stringify(toJsonSchema(schema, { target, instance: own })));
          expect(meta.validateSchema(json), name).to.equal(true);
          return { json, isExact: true };
        } catch (error) {
          expect(error.message, name).to.match(
            /("unevaluated\w+"|"contains"), which .* draft-07 cannot/,
          );
          return { json: toJsonSchema(schema, { target, instance: own, unrepresentable: 'any' }) };
        }
      }
    });
  }
});

describe('toJsonSchema beside plain Ajv', () => {
  const own = instance();
  own.define('tree', { type: 'object', properties: { a: 'integer', b: 'tree[]?' } });
  own.define('label', z.string().min(1));

  const key = fc.constantFrom('a', 'b', 'ab');
  const { json } = fc.letrec((tie) => ({
    json: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(null, true, 0, 1, 2, 1.5, -1, '', 'a', 'ab', 'a_'),
      fc.array(tie('json'), { maxLength: 3 }),
      fc.dictionary(key, tie('json'), { noNullPrototype: true }),
    ),
  }));

  const SAYABLE = [
    ...['string', 'integer?', 'number|null', 'any', 'plain', '(string|integer)[]', 'undefined'],
    ...['tree', 'tree|label?', 'label[]', true, false, String, Number, Array, Object],
    ...[
      z.int().positive(),
      z.object({ a: z.string().optional() }),
      z.tuple([z.number()]).optional(),
    ],
    { minimum: 1, exclusiveMinimum: true },
    { divisibleBy: 2 },
    { maxDecimal: 0 },
    { maximum: 1n },
    { type: 'string', nullable: true, required: true },
    { type: ['tree', 'null', { minLength: 2 }] },
    { disallow: ['string', 'array'] },
    { pattern: '^[\\w-.]\\_' },
    { pattern: /b$/g },
    { enum: [1, 'a', [], { a: 1 }, undefined] },
    { instanceof: Object, minItems: 1, maxProperties: 1 },
    { required: ['a'], dependencies: { a: 'b' }, uniqueItems: true },
    { $ref: 'tree', minProperties: 2, default: { a: 1, b: [] } },
  ];
  const UNSAYABLE = [(value) => value === 1, URL, 'string|function', { pattern: /^A/i }];

  function schemasOver(leaves) {
    return fc.letrec((tie) => {
      const part = tie('schema');
      const parts = fc.array(part, { minLength: 1, maxLength: 3 });
      const byKey = fc.dictionary(key, part, { noNullPrototype: true });
      const groups = [
        ...['allOf', 'anyOf', 'oneOf', 'extends'].map((keyword) => ({ [keyword]: parts })),
        ...['not', 'items', 'propertyNames'].map((keyword) => ({ [keyword]: part })),
        { if: part, then: part, else: part },
        { items: parts, additionalItems: part },
        { properties: byKey, additionalProperties: part },
        { properties: byKey, patternProperties: byKey },
        {
          properties: fc.record({ a: fc.record({ requires: part }), b: part }),
          dependentSchemas: byKey,
        },
        // Without `minItems`, Ajv passes an empty list after one that had a match.
        { contains: part, minItems: fc.constant(1) },
      ];
      const holders = [
        ...groups.map((group) => fc.record(group)),
        part.map(optional),
        part.map(required),
      ];
      return { schema: fc.oneof({ maxDepth: 3 }, fc.constantFrom(...leaves), ...holders) };
    }).schema;
  }

  function assertOnAll(leaves, options, holds) {
    const ajv = new JUDGES[options.target]({ strict: false });
    const values = fc.array(json, { minLength: 30, maxLength: 30 });
    const property = fc.property(schemasOver(leaves), values, (schema, some) => {
      const plain = ajv.compile(toJsonSchema(schema, { ...options, instance: own }));
      return some.every((value) => holds(own.validate(value, schema).valid, plain(value)));
    });
    fc.assert(property, { seed: 16, numRuns: 150 });
  }

  for (const target of TARGETS) {
    it(`agrees with validate on schemas of mixed kinds, in ${target}`, () => {
      assertOnAll(SAYABLE, { target }, (ours, theirs) => ours === theirs);
    });

    it(`refuses nothing that validate accepts once a part is left out, in ${target}`, () => {
      const leaves = [...SAYABLE.slice(0, 8), ...UNSAYABLE];
      assertOnAll(leaves, { target, unrepresentable: 'any' }, (ours, theirs) => !ours || theirs);
    });
  }
});
