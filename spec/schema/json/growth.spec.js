const { expect } = require('chai');
const sinon = require('sinon');
const { judging, nested } = require('./judging');

/** Makes objects whose reads are counted. Reading far too often throws, so that no spec hangs. */
function counting(limit) {
  let reads = 0;
  const count = (value) => () => (++reads > limit ? expect.fail(`over ${limit} reads`) : value);
  const holding = (key, value) =>
    Object.defineProperty({}, key, { get: count(value), enumerable: true });
  return { holding, expectFewReads: () => expect(reads).to.be.within(1, limit) };
}

judging('a value far past a bound on its size', (judge) => {
  it('gets that one error, and is shown to nothing else', () => {
    const seen = sinon.fake.returns(true);
    const wide = Object.fromEntries(Array.from({ length: 1002 }, (_, key) => [key, 1]));
    const cases = [
      ['a'.repeat(1002), { maxLength: 1 }, { pattern: '@', anyOf: [seen] }],
      [Array(1002).fill(1), { maxItems: 1 }, { items: seen, uniqueItems: true }],
      [wide, { maxProperties: 1 }, { additionalProperties: seen, required: ['a'] }],
    ];
    for (const [value, bound, others] of cases) {
      for (const schema of [{ ...others, ...bound }, { allOf: [others, { allOf: [bound] }] }]) {
        const { errors } = judge.validate(value, schema);
        expect(errors.map(({ keyword }) => keyword)).to.eql(Object.keys(bound));
      }
    }
    expect(seen.called).to.equal(false);
  });

  it('gets its other errors too while it is no more than 1,000 past', () => {
    const { errors } = judge.validate('a'.repeat(1001), { maxLength: 1, pattern: '@' });
    expect(errors.map(({ keyword }) => keyword)).to.eql(['maxLength', 'pattern']);
  });
});

judging('the work for a value', (judge) => {
  const task = { properties: { done: { default: false }, needs: { items: { $ref: '#' } } } };

  it('follows its objects, however many ways lead to each', () => {
    for (const [innermost, valid] of [
      [{}, true],
      [1, false],
    ]) {
      const { holding, expectFewReads } = counting(100_000);
      const value = nested(60, (inner) => holding('needs', [inner, inner]), innermost);
      expect(judge.validate(value, { ...task, type: 'object' }).valid).to.equal(valid);
      expectFewReads();
    }
  });

  it('does so under a schema that is not recursive too', () => {
    const { holding, expectFewReads } = counting(100_000);
    const value = nested(4, (inner) => Array(300).fill(inner), holding('id', 1));
    const schema = nested(4, (items) => ({ items }), { properties: { id: 'integer' } });
    judge.verdicts(schema, [value], [[...value, [[[{}]]]]]);
    expectFewReads();
  });

  it('does so for a wide object whose keys no subschema is asked about', () => {
    for (const items of [{ patternProperties: { '^x-': false } }, { undefinedProperties: false }]) {
      const { holding, expectFewReads } = counting(5000);
      const wide = holding('id', 1);
      for (let key = 0; key < 100; key++) wide[key] = key;
      judge.verdicts({ items }, [Array(20_000).fill(wide)], []);
      expectFewReads();
    }
  });

  it('does so for a part that many lists of unique items hold', () => {
    const { holding, expectFewReads } = counting(10);
    const shared = holding('id', 1);
    const lists = Array.from({ length: 1000 }, (_, index) => [shared, index]);
    judge.verdicts({ items: { uniqueItems: true } }, [lists], []);
    expectFewReads();
  });

  it('does so in filling defaults, where shared parts stay shared', () => {
    const fill = judge.create({ validate: [task], deepDefaults: true }, (value) => value);
    const { needs } = fill(nested(60, (inner) => ({ needs: [inner, inner] }), {}));
    expect(needs[0]).to.equal(needs[1]).and.include({ done: false });
  });

  it('is linear under a recursive schema that extends a base, or has alternatives', () => {
    const child = () => ({ properties: { child: { $ref: '#' } } });
    for (const schema of [{ allOf: [child(), child()] }, { oneOf: [child(), { not: child() }] }]) {
      const { holding, expectFewReads } = counting(100_000);
      judge.verdicts(schema, [nested(80, (inner) => holding('child', inner), {})], []);
      expectFewReads();
    }
  });

  it('still meets the limit on depth in a part that passed higher up', () => {
    const shared = nested(600, (inner) => [inner], []);
    const value = [shared, nested(600, (inner) => [inner], shared)];
    const { errors } = judge.validate(value, { items: { $ref: '#' } });
    expect(errors.map(({ keyword }) => keyword)).to.eql(['depth']);
  });
});

judging('a schema with thousands of references', (judge) => {
  it('may have them side by side, or in one chain', () => {
    const keys = Array.from({ length: 2000 }, (_, key) => key);
    const defining = (make) => Object.fromEntries(keys.map((key) => [key, make(key)]));
    const at = (key) => ({ $ref: `#/$defs/${key}` });
    const tagged = defining((key) => ({ required: ['tag'], properties: { tag: { const: key } } }));
    judge.verdicts({ oneOf: keys.map(at), $defs: tagged }, [{ tag: 1999 }], [{ tag: -1 }]);
    const chained = defining((key) => ({ type: 'array', items: key < 1999 && at(key + 1) }));
    judge.verdicts({ ...at(0), $defs: chained }, [[[[]]]], [[[1]]]);
  });
});
