const fc = require('fast-check');

/** Stands for the callback in a list of arguments. */
const CALLBACK = () => {};

const someOf = (members) => fc.record(members, { requiredKeys: [], noNullPrototype: true });
const withKeywords = (always, sometimes) =>
  fc
    .tuple(fc.record(always), someOf({ ...sometimes, required: fc.boolean() }))
    .map(([one, other]) => ({ ...one, ...other }));
const typed = (...types) => ({ type: fc.constantFrom(...types) });
const small = fc.integer({ min: 1, max: 3 });

const scalars = fc.constantFrom(
  undefined,
  null,
  true,
  false,
  0,
  1,
  2,
  5,
  1.25,
  '',
  'a',
  'abcd',
  'b',
);
const members = fc.oneof(scalars, scalars, fc.array(scalars, { maxLength: 3 }));
const objects = someOf({ a: members, b: members, z: fc.constant(1) });
const values = fc.oneof(
  scalars,
  scalars,
  objects,
  fc.array(members, { maxLength: 4 }),
  fc.constant(Math.abs),
);

const scalarSchemas = fc.oneof(
  withKeywords(typed('string', 'number', 'integer', 'boolean', 'null', 'any', 'object', 'array'), {
    // 0.0.5 ignored a keyword that it did not know.
    optional: fc.constant(true),
  }),
  withKeywords(typed(['string', 'null'], ['boolean', 'number']), {}),
  withKeywords(typed('number'), { minimum: small, maximum: small, maxDecimal: fc.constant(1) }),
  withKeywords(typed('string'), {
    minLength: small,
    maxLength: small,
    pattern: fc.constantFrom('^a', /b/),
  }),
  withKeywords({ enum: fc.constant(['a', 1, true]) }, {}),
);
const arraySchemas = withKeywords(typed('array'), {
  items: scalarSchemas,
  minItems: small,
  maxItems: small,
});
const memberSchemas = fc.oneof(scalarSchemas, scalarSchemas, arraySchemas);
const objectSchemas = withKeywords(
  { ...typed('object'), properties: someOf({ b: memberSchemas, a: memberSchemas }) },
  { additionalProperties: fc.constant(false) },
);
const schemas = fc.oneof(
  { weight: 4, arbitrary: scalarSchemas },
  { weight: 2, arbitrary: arraySchemas },
  { weight: 3, arbitrary: objectSchemas },
  { weight: 2, arbitrary: withKeywords(typed('function'), {}) },
  { weight: 1, arbitrary: fc.constant({ type: 'string', default: 'unused' }) },
  { weight: 2, arbitrary: fc.constantFrom(undefined, undefined, 'string', 5, false) },
);

const counts = fc.integer({ min: 0, max: 4 });
const options = someOf({
  type: fc.constantFrom('basic', 'async', 'async', 'promise'),
  defaults: fc.constantFrom('left', 'right'),
  min: fc.integer({ min: 0, max: 2 }),
  max: fc.oneof(counts, fc.constantFrom('2', undefined)),
  length: fc.oneof(counts, fc.constant(undefined), fc.constant(undefined), fc.constant(0)),
  validate: fc.array(schemas, { maxLength: 3 }),
  returns: fc.oneof(schemas, fc.constant(undefined)),
  unknown: fc.constant(true),
});

const calls = fc.record({
  parameters: fc
    .tuple(fc.array(values, { maxLength: 3 }), fc.constantFrom([], [CALLBACK], [CALLBACK]))
    .map(([first, last]) => [...first, ...last]),
  behaviour: fc.constantFrom('returns', 'returns', 'calls back twice', 'throws'),
  result: values,
});

module.exports = { calls, options, schemas, values, CALLBACK };
