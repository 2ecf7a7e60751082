const { inspect } = require('node:util');
const Ajv = require('ajv/dist/2020');
const { expect } = require('chai');
const fc = require('fast-check');
const { ignoreWarnings } = require('../../support/outcomes');
const { json, schema: anySchema } = require('./arbitraries');
const { judging } = require('./judging');

const RUNS = { seed: 20_201_209, numRuns: Number(process.env.QUALIFY_RUNS ?? 100) };

const anything = fc.anything({
  key: fc.constantFrom('a', 'b', 'ab', '__proto__', 'valueOf', 'toString', 'constructor'),
  maxDepth: 3,
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withNullPrototype: true,
  withSet: true,
  withSparseArray: true,
  withTypedArray: true,
});

const odd = fc.oneof(
  fc.constantFrom(Symbol('a'), Math.max, /a/, new Error('a'), Promise.resolve()),
  anything.map((a) => {
    const cycle = { a, ab: [] };
    cycle.ab.push(cycle, { ...cycle });
    return Object.assign(cycle, { b: cycle });
  }),
);

/** Ajv's own keywords, set up around two faults of theirs. */
function compileByAjv(schema) {
  const ajv = new Ajv({ strict: false, validateSchema: false, meta: false });
  // Its record of evaluated keys, which no schema here needs, throws under some nested oneOf.
  ajv.opts.unevaluated = false;
  // It skips the keywords that follow a tuple which the array is too short for.
  const tuple = ajv.getKeyword('prefixItems');
  ajv.removeKeyword('prefixItems').addKeyword({ ...tuple, before: undefined });
  return ajv.compile(schema);
}

judging('validate with a generated JSON Schema', (judge) => {
  ignoreWarnings();
  it('agrees with plain Ajv on JSON', () => {
    const verdicts = new Set();
    const agrees = (schema, values) => {
      const plain = compileByAjv(schema);
      for (const value of values) {
        const { valid, errors } = judge.validate(value, schema);
        expect(valid, JSON.stringify(value)).to.equal(plain(value));
        expect(errors.length === 0).to.equal(valid);
        verdicts.add(valid);
      }
    };
    fc.assert(
      fc.property(anySchema, fc.array(json, { minLength: 20, maxLength: 20 }), agrees),
      RUNS,
    );
    expect(verdicts.size).to.equal(2);
  });

  it('never throws and never changes the value, whatever it is', () => {
    const leavesAlone = (schema, values) => {
      const picture = () => inspect(values, { depth: 8, showHidden: true });
      const before = picture();
      for (const value of values) {
        for (const { message } of judge.validate(value, schema).errors)
          expect(message).to.match(/^.+$/);
      }
      expect(picture()).to.equal(before);
    };
    fc.assert(fc.property(anySchema, fc.array(fc.oneof(anything, odd)), leavesAlone), RUNS);
  });
});
