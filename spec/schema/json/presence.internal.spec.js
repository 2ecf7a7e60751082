const { expect } = require('chai');
const { z } = require('zod');
const { optional, required } = require('qualify');
const { defineName } = require('../../../lib/schema/define');
const { createEnvironment } = require('../../../lib/schema/reader');
const { judging } = require('./judging');

const failed = (call) => expect(call).to.throw().with.property('code');

judging('undefined under a JSON Schema', (judge) => {
  const listed = { required: ['a'] };
  const behind = (schema) => [
    schema,
    { $ref: '#/$defs/it', $defs: { it: schema } },
    { allOf: [{}, schema] },
    { anyOf: [schema, schema] },
    { oneOf: [schema] },
  ];

  it('passes as an argument unless the schema is required', () => {
    const optionals = [true, {}, { type: 'string' }, { not: {} }, { anyOf: [listed, {}] }];
    for (const schema of [...optionals, { allOf: [listed], required: false }]) {
      judge.verdicts(schema, [undefined], []);
    }
    for (const schema of [false, { required: true }, listed, { required: [] }].flatMap(behind)) {
      judge.errors(undefined, schema, '(required) is required');
    }
    judge.verdicts({ anyOf: ['string', URL] }, [], [undefined]);
  });

  it('fails as a property under required: true, but not under a list or false', () => {
    const $defs = { it: { required: true } };
    for (const a of behind($defs.it)) judge.verdicts({ properties: { a }, $defs }, [], [{}]);
    for (const a of [listed, false, { anyOf: ['string', URL] }]) {
      judge.verdicts({ properties: { a } }, [{}], []);
    }
  });

  it('fails as a property of another kind exactly where it would in a slot', () => {
    judge.define('word', { type: 'string' });
    judge.define('retries', { type: 'integer', default: 3 });
    for (const a of ['string', 'word', URL, () => true, z.string(), required({})]) {
      judge.verdicts({ properties: { a } }, [], [{}]);
    }
    const optionals = ['string?', 'word?', 'retries', { allOf: ['word'] }, undefined];
    for (const a of [...optionals, z.string().optional(), optional(URL)]) {
      judge.verdicts({ properties: { a } }, [{}], []);
    }
  });

  it('is judged as any value is where it is an item', () => {
    judge.verdicts({ items: { type: 'string' } }, [], [[undefined], new Array(1)]);
    judge.verdicts({ items: optional({ type: 'string' }) }, [[undefined]], [[1]]);
    for (const items of [{ required: true }, { type: 'any', required: true }, 'any']) {
      judge.verdicts({ items }, [[null], []], [[undefined], new Array(1)]);
    }
    judge.verdicts({ items: { anyOf: ['string?', 'null'] } }, [[undefined]], [[1]]);
    judge.verdicts({ items: { anyOf: [optional({ const: 1 }), 'null'] } }, [[undefined]], [[2]]);
  });

  it('fails as a result unless the schema says that it may be missing', () => {
    const returning = (returns) => judge.create({ returns }, () => undefined);
    for (const schema of [{}, true, { type: 'any' }, { type: 'string' }, { anyOf: [URL] }]) {
      failed(returning(schema)).that.equals('ERR_QUALIFY_RESULT');
    }
    const allowing = [{ required: false }, { type: ['null', 'undefined'] }].flatMap(behind);
    for (const schema of [...allowing, { anyOf: ['null', 'string?'] }]) {
      expect(returning(schema)()).to.equal(undefined);
    }
  });

  it('fails in a list of arguments only where its schema would require a property', () => {
    const taking = (args) => judge.create({ args }, (...values) => values.length);
    const prefixItems = [{ type: 'string' }, { type: 'number', required: true }];
    const $defs = { list: { prefixItems, items: { type: 'null' } } };
    for (const args of [$defs.list, { allOf: [{ $ref: '#/$defs/list' }, $defs.list], $defs }]) {
      expect(taking(args)(undefined, 1, undefined, null)).to.equal(4);
      expect(() => taking(args)('a')).to.throw('argument 2 is required');
      expect(() => taking(args)(1, 1)).to.throw('argument 1 must be a string');
    }
    failed(() => taking({ items: { items: { type: 'string' } } })([undefined]));
  });
});

describe('the top of a JSON Schema', () => {
  const environment = createEnvironment({ formats: new Map(), strictSchema: true });
  const signature = { max: 1 };
  defineName(environment, 'listener', { type: 'function', signature });
  defineName(environment, 'later', Promise);
  defineName(environment, 'odd', (number) => number % 2);

  it('gives its types, where it names them', () => {
    const typesOf = (schema) => environment.read(schema).types;
    expect(typesOf({ type: ['string', 'undefined'], nullable: true })).to.eql(['string', 'null']);
    expect(typesOf({ type: 'listener' })).to.eql(['function']);
    for (const schema of [true, {}, { type: 'odd' }, { type: [{}] }]) {
      expect(typesOf(schema)).to.equal(undefined);
    }
  });

  it("gives the user's own signature object", () => {
    expect(environment.read({ type: 'function', signature }).signature).to.equal(signature);
    expect(environment.read({ type: 'listener' }).signature).to.equal(signature);
  });

  it('tells whether it asks for a promise', () => {
    const schemas = [{ instanceof: 'Promise' }, { type: 'later' }, { instanceof: Map }];
    expect(schemas.map((one) => environment.read(one).expectsPromise)).to.eql([true, true, false]);
  });
});
