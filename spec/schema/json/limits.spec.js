const { execFileSync } = require('node:child_process');
const path = require('node:path');
const { expect } = require('chai');
const sinon = require('sinon');
const qualify = require('qualify');
const { judging, nested } = require('./judging');

const TOO_DEEP = '(depth) is nested more than 1000 levels deep, or contains itself';
const lists = (levels) => nested(levels, (inner) => [inner], []);

judging('a recursive schema', (judge) => {
  const list = { type: 'array', items: { $ref: '#' } };

  it('judges 1,000 levels and refuses more', () => {
    judge.define('list', { type: 'array', items: 'list' });
    judge.define('any list', 'null|any list[]');
    for (const schema of [list, { $ref: 'list' }, { $ref: 'any list' }]) {
      judge.errors(lists(1000), schema);
      judge.errors(lists(1001), schema, TOO_DEEP);
      judge.errors(lists(100_000), schema, TOO_DEEP);
    }
  });

  it('judges 1,000 levels however wide it is', () => {
    const either = () => ({ anyOf: [{ type: 'string' }, { properties: { a: { const: 1 } } }] });
    const wide = Object.fromEntries(Array.from({ length: 200 }, (_, key) => [key, either()]));
    const value = nested(1000, (not) => ({ not }), {});
    judge.errors(value, { properties: { ...wide, not: { $ref: '#' } } });
    judge.errors(value.not, { $ref: 'http://json-schema.org/draft-07/schema#' });
  });

  it('refuses a cyclic value within a few turns, under not and anyOf too', () => {
    const seen = sinon.fake.returns(true);
    const cycle = [];
    cycle.push(cycle, cycle);
    const $defs = { list: { allOf: [seen], items: { $ref: '#/$defs/list' } } };
    for (const use of [{ not: $defs.list }, { anyOf: [$defs.list, {}] }]) {
      judge.errors(cycle, { ...use, $defs }, TOO_DEEP);
    }
    expect(seen.callCount).to.be.below(20);
  });

  it('does not read a deep part for uniqueItems again at every level', () => {
    const get = sinon.fake.returns(1);
    const innermost = Object.defineProperty({}, 'a', { get, enumerable: true });
    const schema = { uniqueItems: true, items: { $ref: '#' } };
    const holding = (items) => nested(500, (inner) => [inner, 0], items);
    judge.verdicts(schema, [holding([innermost, {}])], [holding([{}, {}])]);
    expect(get.callCount).to.be.below(10);
  });

  it('takes a value that is shared but not cyclic', () => {
    const shared = lists(3);
    judge.verdicts(list, [[shared, shared, [shared]]], []);
  });

  it('fails with depth where the stack runs out first', () => {
    const step = nested(400, (inner) => ({ allOf: [inner, {}] }), { items: { $ref: '#' } });
    judge.errors(lists(999), step, TOO_DEEP);
  });

  it('tries one branch of a tagged union at each level', () => {
    const seen = sinon.fake.returns(true);
    const branch = (kind) => ({ properties: { next: { $ref: '#' }, kind: { const: kind } } });
    const schema = { oneOf: [branch('a'), branch('b')].map((one) => ({ ...one, allOf: [seen] })) };
    judge.verdicts(schema, [nested(200, (next) => ({ next, kind: 'b' }), { kind: 'a' })], []);
    expect(seen.callCount).to.equal(201);
  });
});

judging('a cyclic value', (judge) => {
  it('passes a schema that does not follow it, and fails one that must compare it', () => {
    const [one, other] = [[], []];
    one.push(one);
    other.push(other);
    judge.verdicts({ items: { items: { type: 'array' } } }, [one], []);
    judge.errors([one, other], { uniqueItems: true }, TOO_DEEP);
  });
});

judging('collecting errors', (judge) => {
  it('stops at 100, and reads no further', () => {
    const item = { $ref: '#/$defs/item' };
    const $defs = { item: { items: { type: 'null' } } };
    for (const schema of [
      { items: item },
      { items: item, allOf: [item], $defs },
      { anyOf: ['null', { items: item }] },
      { if: {}, then: { items: item } },
      { unevaluatedItems: item },
    ]) {
      const value = Array.from({ length: 1000 }, () => [1, 2, 3]);
      Object.defineProperty(value, 500, { get: () => expect.fail('it was read') });
      expect(judge.validate(value, { ...schema, $defs }).errors).to.have.length(100);
    }
  });

  it('stops at 100 in an object too', () => {
    const wide = Object.fromEntries(Array.from({ length: 500 }, (_, key) => [key, 1]));
    for (const schema of [{ additionalProperties: false }, { propertyNames: false }]) {
      expect(judge.validate(wide, schema).errors).to.have.length(100);
    }
    expect(judge.validate({}, { required: Object.keys(wide) }).errors).to.have.length(100);
  });

  it('does not count the errors of a branch that is dropped', () => {
    const schema = { items: { anyOf: [{ items: 'string' }, { items: 'number' }] } };
    const numbers = Array(200).fill(1);
    judge.verdicts(schema, [Array(200).fill(numbers)], [[numbers, [...numbers, null]]]);
  });
});

judging('a large schema', (judge) => {
  it('may have 2,000 properties', () => {
    const keys = Array.from({ length: 2000 }, (_, index) => `key${index}`);
    const properties = Object.fromEntries(keys.map((key) => [key, { type: 'null' }]));
    judge.verdicts({ not: { not: { properties } } }, [{ key1999: null }], [{ key1999: 1 }]);
  });

  it('may be 900 levels deep', () => {
    const schema = nested(900, (items) => ({ items }), { type: 'null' });
    judge.verdicts(schema, [lists(899)], [lists(900)]);
  });

  it('may share its parts many times over', () => {
    const schema = nested(40, (part) => ({ properties: { a: part, b: part } }), { type: 'null' });
    judge.verdicts(schema, [{ a: {} }], [nested(40, (b) => ({ b }), 1)]);
  });
});

describe('a schema with 100,000 dependencies', () => {
  it('is read, and each of them holds', () => {
    const entries = Array.from({ length: 100_000 }, (_, index) => [`key${index}`, ['other']]);
    const schema = { type: 'object', dependentRequired: Object.fromEntries(entries) };
    const values = [{ key99999: 1, other: 1 }, { key0: 1 }, { key99999: 1 }];
    expect(values.map((value) => qualify.is(value, schema))).to.eql([true, false, false]);
  });
});

describe('a program', () => {
  const run = (script, ...flags) =>
    execFileSync(process.execPath, [...flags, '-p', script], {
      cwd: path.join(__dirname, '../../..'),
      encoding: 'utf8',
    }).trim();

  it('judges a million bad items within a heap of 64 MB', () => {
    const script = `const { validate } = require('qualify');
      const items = Array(1e6).fill(1), text = { type: 'string' };
      [{ items: text }, { contains: text }, { not: { items: text } }, { items: { $ref: '#' }, type: 'array' }]
        .map((schema) => validate(items, schema).errors.length).join()`;
    expect(run(script, '--max-old-space-size=64')).to.equal('100,1,0,100');
  });

  it('loads Ajv only once a schema that the inline test does not take is hot', () => {
    const script = `const { create, validate } = require('qualify');
      const isLoaded = () => require.resolve('ajv') in require.cache;
      const flat = { default: {}, properties: { tags: { items: { type: 'string' }, default: [] } } };
      const tree = { type: 'array', items: { $ref: '#' } };
      const wrapper = create({ validate: [flat, tree] }, (options) => options);
      for (let call = 0; call < 100; call++) wrapper({}, [[]]), validate([1], tree);
      validate({ tags: Array(1e6).fill('a') }, flat);
      const atFirst = isLoaded();
      validate(Array.from({ length: 1e6 }, () => []), tree);
      [atFirst, isLoaded(), validate([[1]], tree).valid].join()`;
    expect(run(script)).to.equal('false,true,false');
  });
});
