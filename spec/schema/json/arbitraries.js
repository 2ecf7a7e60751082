const fc = require('fast-check');

const key = fc.constantFrom('a', 'b', 'ab');
const count = fc.nat(3);

const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, true, 0, 1, 2, 1.5, -1, '', 'a', 'ab', '😀'),
    fc.array(tie('json'), { maxLength: 3 }),
    fc.dictionary(key, tie('json'), { noNullPrototype: true }),
  ),
}));

const type = fc.constantFrom('null', 'boolean', 'integer', 'number', 'string', 'array', 'object');
const keys = fc.uniqueArray(key);

const assertions = {
  type: fc.oneof(type, fc.uniqueArray(type, { minLength: 1, maxLength: 3 })),
  const: json,
  enum: fc.array(json, { minLength: 1, maxLength: 3 }),
  multipleOf: fc.constantFrom(0.5, 2),
  pattern: fc.constantFrom('^a', 'b$'),
  uniqueItems: fc.boolean(),
  required: keys,
  dependentRequired: fc.dictionary(key, keys, { noNullPrototype: true }),
};
const COUNTS = `minimum maximum exclusiveMinimum exclusiveMaximum minLength maxLength
  minItems maxItems minProperties maxProperties`;
for (const keyword of COUNTS.split(/\s+/)) assertions[keyword] = count;

function someOf(groups) {
  return fc
    .array(fc.oneof(...groups.map((group) => fc.record(group))), { minLength: 1, maxLength: 3 })
    .map((parts) => Object.assign({}, ...parts));
}

/** Schemas of 2020-12 that may refer to their own root from under a property or an item. */
const { schema } = fc.letrec((tie) => {
  const single = Object.entries(assertions).map(([keyword, value]) => ({ [keyword]: value }));
  const part = tie('schema');
  const below = fc.oneof({ weight: 6, arbitrary: part }, fc.constant({ $ref: '#' }));
  const parts = fc.array(part, { minLength: 1, maxLength: 3 });
  const byKey = (value) => fc.dictionary(key, value, { noNullPrototype: true });
  const tagged = fc.tuple(key, json, keys, part).map(([tag, value, required, rest]) => ({
    properties: { [tag]: { const: value } },
    required,
    allOf: [rest],
  }));
  const applicators = [
    ...['allOf', 'anyOf', 'oneOf'].map((keyword) => ({ [keyword]: parts })),
    ...['anyOf', 'oneOf'].map((keyword) => ({
      [keyword]: fc.array(tagged, { minLength: 2, maxLength: 3 }),
    })),
    ...['items', 'additionalProperties'].map((keyword) => ({ [keyword]: below })),
    ...['properties', 'patternProperties'].map((keyword) => ({ [keyword]: byKey(below) })),
    { not: part },
    { if: part, then: part, else: part },
    { prefixItems: parts },
    { propertyNames: part },
    { dependentSchemas: byKey(part) },
    { contains: part, minContains: count, maxContains: count },
  ];
  return {
    schema: fc.oneof(
      { maxDepth: 3 },
      fc.oneof({ weight: 8, arbitrary: someOf(single) }, fc.boolean()),
      {
        weight: 2,
        arbitrary: fc
          .tuple(someOf(applicators), fc.option(someOf(single)))
          .map((two) => ({ ...two[0], ...two[1] })),
      },
    ),
  };
});

module.exports = { json, schema };
