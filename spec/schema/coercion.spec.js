const { expect } = require('chai');
const fc = require('fast-check');
const { instance, is, optional, parse } = require('qualify');
const sinon = require('sinon');
const valibot = require('valibot');
const { z } = require('zod');
const arbitraries = require('./json/arbitraries');

const coerced = (value, schema) => parse(value, schema, { coerce: true });

function expectRefused(schema, ...values) {
  for (const value of values) {
    expect(() => coerced(value, schema), JSON.stringify(value)).to.throw('parse(): the value');
  }
}

describe('coerce', () => {
  it('is off unless it is asked for', () => {
    expect(() => parse('5', 'integer', { coerce: false })).to.throw('must be an integer');
  });

  it('reads the number that a string spells exactly', () => {
    const texts = ['5', '-0.25', '1.50', '1e3', '0', '9007199254740992'];
    expect(texts.map((text) => coerced(text, 'number'))).to.eql([5, -0.25, 1.5, 1000, 0, 2 ** 53]);
    expectRefused('number', '', ' ', ' 5', '5\n', '0x10', '+5', '007', '.5', '5.', '1,000', '5px');
    expectRefused('number', 'NaN', 'Infinity', '1e999', '1e-999', '9007199254740993', true, null);
  });

  it('reads an infinity where that is named', () => {
    expect(coerced('-Infinity', 'integer|infinity')).to.equal(-Infinity);
    expectRefused('integer|infinity', 'infinity', '1e999');
  });

  it('reads true and false, and no other word', () => {
    expect([coerced('true', 'boolean'), coerced('false', Boolean)]).to.eql([true, false]);
    expectRefused('boolean', '', 'yes', 'TRUE', '1', 1);
    expectRefused('null', '', 'null');
  });

  it('reads a bigint, also where a number would lose a digit', () => {
    expect(coerced('-12', 'bigint')).to.equal(-12n);
    expect(coerced('12', 'bigint|integer')).to.equal(12);
    expect(coerced('9007199254740993', 'integer|bigint')).to.equal(9007199254740993n);
    expectRefused('bigint', '', '0x10', '1.0', '1n', '-0', 1);
  });

  it('reads a date that has its zone, and a day as its midnight in UTC', () => {
    expect(coerced('2024-02-29T12:00:00+02:00', 'date')).to.eql(new Date('2024-02-29T10:00Z'));
    expect(coerced('2024-02-29', { instanceof: Date })).to.eql(new Date('2024-02-29T00:00Z'));
    expectRefused('date', '', '5', '2023-02-30', '2024-02-29T12:00:00', 'May 1 2024', 0);
    expect(coerced('0001-02-03 00:00:00Z', 'date')).to.eql(new Date('0001-02-03T00:00Z'));
    expectRefused('date', '2016-12-31T23:59:60Z');
    expectRefused({ type: 'date', minimum: new Date('2024-01-01') }, '2023-12-31');
  });

  it('leaves a string that the schema takes', () => {
    expect(coerced('5', 'integer|string')).to.equal('5');
    expect(coerced('5', 'string|string[]')).to.equal('5');
    expect(coerced('5', 'integer[]|string[]')).to.eql(['5']);
    expect(coerced('5', { anyOf: [{ const: 'all' }, { enum: [5, 10] }] })).to.equal(5);
  });

  it('gives no type that the schema does not name, though it would pass', () => {
    expectRefused({ minLength: 3 }, '5');
    expectRefused({ pattern: '^a' }, 'true', 'b');
    expectRefused({ type: ['string', 'integer'], pattern: '^a', minimum: 9 }, '5');
  });

  it('makes a lone value a list of one, and no deeper', () => {
    expect(coerced('a', 'string[]')).to.eql(['a']);
    expect(coerced('5', 'integer[]')).to.eql([5]);
    expect(coerced({ n: '5' }, { type: 'array', items: { properties: { n: 'integer' } } })).to.eql([
      { n: 5 },
    ]);
    expect(coerced(undefined, 'string[]?')).to.equal(undefined);
    expectRefused('any[]', null);
    expectRefused({ type: 'array', items: { $ref: '#' } }, 'a');
    expectRefused('integer', ['5']);
  });

  it('blames the bound or the item, where the value that is spelled fails too', () => {
    expect(() => coerced('5', { type: 'integer', minimum: 9 })).to.throw('must be at least 9');
    expect(() => coerced('x', 'integer[]')).to.throw('([0]) must be an integer');
  });

  it('reaches every part of a value', () => {
    const schema = {
      properties: {
        a: optional('integer'),
        pair: { prefixItems: ['boolean'], unevaluatedItems: 'number' },
      },
      patternProperties: { '^is': 'boolean' },
      allOf: [{ properties: { b: 'integer' } }],
      dependentSchemas: {
        a: { properties: { c: 'integer' } },
        z: { properties: { d: 'integer' } },
      },
      if: { properties: { a: { const: 1 } } },
      then: { properties: { e: 'integer' } },
      else: { properties: { e: 'string' } },
      unevaluatedProperties: 'bigint',
    };
    const given = { a: '1', b: '2', c: '3', e: '4', f: '5', isOn: 'true', pair: ['true', '6'] };
    expect(coerced(given, schema)).to.eql({
      a: 1,
      b: 2,
      c: 3,
      e: 4,
      f: 5n,
      isOn: true,
      pair: [true, 6],
    });
    expect(coerced({ a: '2', b: '2', c: '3', e: '4' }, schema).e).to.equal('4');
  });

  it('reads an object by the branch that takes it', () => {
    const branch = (kind, value) => ({
      type: 'object',
      properties: { kind: { const: kind }, value },
    });
    const schema = {
      oneOf: [
        branch('count', { type: 'integer', minimum: 1 }),
        branch('id', 'bigint'),
        branch('text', 'string'),
      ],
    };
    const values = ['count', 'id', 'text'].map(
      (kind) => coerced({ kind, value: '5' }, schema).value,
    );
    expect(values).to.eql([5, 5n, '5']);
    expect(() => coerced({ kind: 'count', value: '0' }, schema)).to.throw('must be at least 1');
  });

  it('comes before the defaults of a branch, and reads a shorthand by its property', () => {
    const branch = (version, size) => ({
      properties: { version: { const: version }, size: { default: size } },
      required: ['version'],
    });
    expect(coerced({ version: '2' }, { oneOf: [branch(1, 10), branch(2, 20)] })).to.eql({
      version: 2,
      size: 20,
    });
    const bag = { type: 'object', shorthand: 'limit', properties: { limit: 'integer' } };
    expect([coerced('5', bag), coerced({ limit: '5' }, bag)]).to.eql([{ limit: 5 }, { limit: 5 }]);
    expectRefused(bag, null, undefined);
  });

  it('never changes its input, and keeps the parts that need no change', () => {
    const kept = Object.freeze({ n: 1 });
    const given = Object.freeze([kept, Object.freeze({ __proto__: null, n: '2' })]);
    const [first, second] = coerced(given, { items: { properties: { n: 'integer' } } });
    expect(first).to.equal(kept);
    expect([second.n, Object.getPrototypeOf(second)]).to.eql([2, null]);
  });

  it('reads process.env, and leaves it as it is', () => {
    process.env.QUALIFY_SPEC_PORT = '8080';
    try {
      const settings = coerced(process.env, { properties: { QUALIFY_SPEC_PORT: 'integer' } });
      expect([settings.QUALIFY_SPEC_PORT, process.env.QUALIFY_SPEC_PORT]).to.eql([8080, '8080']);
    } finally {
      delete process.env.QUALIFY_SPEC_PORT;
    }
  });

  it("runs a user's check once, on the value that was read", () => {
    const isEven = sinon.spy((number) => number % 2 === 0);
    const even = { allOf: ['integer', (number) => isEven(number)] };
    expect(coerced({ n: '4' }, { anyOf: ['null', { properties: { n: even } }] })).to.eql({ n: 4 });
    expect(isEven.args).to.eql([[4]]);
  });

  it('reads a value for a Standard Schema by its own JSON Schema, if it has one', () => {
    const query = z.object({ limit: z.int().transform((n) => n * 2), tags: z.array(z.string()) });
    expect(coerced({ limit: '5', tags: '7' }, query)).to.eql({ limit: 10, tags: ['7'] });
    expect(coerced('5', { anyOf: [z.string().min(2), z.number()] })).to.equal(5);
    expect(coerced(['1970-01-01', '1'], z.tuple([z.date(), z.bigint()]))).to.eql([new Date(0), 1n]);
    expectRefused(valibot.number(), '5');
    const mute = {
      '~standard': {
        validate: (value) => ({ value }),
        jsonSchema: { input: sinon.stub().throws() },
      },
    };
    expect(coerced({ a: '5' }, mute)).to.eql({ a: '5' });
  });

  it('reads a shared part once, and leaves a cycle for the check to refuse', () => {
    const own = instance();
    own.define('tree', { properties: { n: 'integer', left: 'tree?', right: 'tree?' } });
    let tree = { n: '1' };
    for (let level = 0; level < 60; level++) tree = { n: '1', left: tree, right: tree };
    const parsed = own.parse(tree, 'tree', { coerce: true });
    expect(parsed.left === parsed.right && parsed.left.n).to.equal(1);
    tree.left = tree;
    expect(() => own.parse(tree, 'tree', { coerce: true })).to.throw('contains itself');
  });

  it('reads a value as deep as one may be', () => {
    const own = instance();
    own.define('chain', { properties: { n: 'integer', next: 'chain?' } });
    let chain = { n: '1' };
    for (let level = 0; level < 990; level++) chain = { n: '1', next: chain };
    expect(own.parse(chain, 'chain', { coerce: true }).next.n).to.equal(1);
  });

  it('returns every value that passes as it is', () => {
    const leaf = fc.constantFrom('1', 'true', 'a', 2);
    const values = fc.oneof(
      leaf,
      fc.array(leaf),
      fc.dictionary(fc.constantFrom('a', 'b', 'ab'), fc.oneof(leaf, fc.array(leaf))),
    );
    const $schema = 'https://json-schema.org/draft/2020-12/schema';
    const schemas = arbitraries.schema.map((schema) => ({ $schema, ...schema }));
    const property = fc.property(schemas, fc.array(values, { minLength: 8 }), (schema, some) =>
      some.every((value) => !is(value, schema) || coerced(value, schema) === value),
    );
    fc.assert(property, { seed: 16, numRuns: 500 });
  });
});
