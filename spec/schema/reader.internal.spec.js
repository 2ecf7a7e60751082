const { expect } = require('chai');
const { Type } = require('typebox');
const { z } = require('zod');
const { instance, optional } = require('qualify');
const { createEnvironment } = require('../../lib/schema/reader');
const { expectDefinitionError, expectVerdicts } = require('./verdicts');

describe('define()', () => {
  let qualify;
  beforeEach(() => (qualify = instance()));

  it('names a schema of any kind, for type names, type lists and $ref', () => {
    const kinds = [{ type: 'string' }, 'string', String, (value) => value === 'a', z.string()];
    kinds.forEach((schema, index) => {
      const name = `text${index}`;
      qualify.define(name, schema);
      for (const use of [name, { $ref: name }, { type: [name, 'null'] }]) {
        expectVerdicts(use, ['a'], [1], qualify);
      }
    });
  });

  it('takes a URI as a name', () => {
    const uri = 'https://example.com/schemas/id.json?version=(2)';
    qualify.define(uri, { type: 'integer' });
    expectVerdicts(`${uri}[]?`, [[1], undefined], [['1']], qualify);
    expectVerdicts({ $ref: uri }, [1], ['1'], qualify);
  });

  it('lets two schemas refer to each other, by a $ref to the later one', () => {
    qualify.define('team', { type: 'object', properties: { lead: { $ref: 'person' } } });
    qualify.define('person', { type: 'object', properties: { teams: 'team[]' } });
    const team = (teams) => ({ lead: { teams } });
    expectVerdicts('team', [team([team([])])], [team([team(1)])], qualify);
  });

  it('takes the same schema again, whatever the order of its keys', () => {
    const cyclic = () => {
      const list = { type: 'array' };
      return Object.assign(list, { items: list });
    };
    qualify.define('code', { pattern: /a/i, enum: ['a', NaN, new Date(0)] });
    qualify.define('code', { enum: ['a', NaN, new Date(0)], pattern: /a/i });
    qualify.define('list', cyclic());
    qualify.define('list', cyclic());
    expectVerdicts('code', ['a'], ['b'], qualify);
  });

  it('refuses a second, different schema, and keeps the first', () => {
    const pairs = [
      [{ type: 'string' }, { type: 'string', minLength: 1 }],
      [{ pattern: /a/ }, { pattern: /a/i }],
      [{ not: { const: new Date(0) } }, { not: { const: new Date(1) } }],
      [{ not: { const: [] } }, { not: { const: { length: 0 } } }],
      [{ type: 'string' }, Type.String()],
      [z.string(), z.string()],
      [() => true, () => true],
    ];
    pairs.forEach(([first, second], index) => {
      qualify.define(`name${index}`, first);
      expectDefinitionError(() => qualify.define(`name${index}`, second), 'already has the name');
      expectVerdicts(`name${index}`, ['a'], [], qualify);
    });
  });

  it('refuses a name that a type name could not reach', () => {
    const defining = (name) => () => qualify.define(name, {});
    expectDefinitionError(defining(1), 'a name that is a string, received a number');
    expectDefinitionError(defining(' '), 'a name that is not empty');
    expectDefinitionError(defining('date'), 'the name of the type "date"');
    for (const name of ['a|b', 'a?', 'a[]', '(a)', 'a ']) {
      expectDefinitionError(defining(name), 'a type name would read');
    }
  });

  it('refuses a name that stands for itself, and forgets it', () => {
    for (const schema of ['id', 'id|null', optional('id')]) {
      expectDefinitionError(() => qualify.define('id', schema), 'defines "id" as itself');
    }
    expectDefinitionError(() => qualify.schema('id'), 'unknown type "id"');
  });

  it('keeps names within their instance, through a change of settings', () => {
    const other = instance();
    const shared = Object.freeze({ items: 'id' });
    qualify.define('id', 'integer');
    expectDefinitionError(() => other.schema(shared), 'unknown type "id"');
    other.define('id', 'string');
    qualify.configure({ strictSchema: false });
    for (let round = 0; round < 2; round++) {
      expectVerdicts(shared, [[1]], [['a']], qualify);
      expectVerdicts(shared, [['a']], [[1]], other);
    }
  });
});

describe('reading a schema', () => {
  let read;
  beforeEach(() => {
    const environment = createEnvironment({ formats: new Map(), strictSchema: true });
    read = (schema) => environment.read(schema);
  });

  it('does not see later changes to it, though a new object with them is read anew', () => {
    const qualify = instance();
    const schema = { items: { enum: [1] } };
    qualify.schema(schema);
    schema.items.enum.push(2);
    for (let index = 0; index < 1100; index++) qualify.schema({ const: index });
    expectVerdicts(schema, [[1]], [[2]], qualify);
    expectVerdicts({ ...schema }, [[2]], [], qualify);
  });

  it('leaves no trace on it, and reads each member once', () => {
    let reads = 0;
    const make = () => ({
      type: 'array',
      get minItems() {
        return ++reads && 1;
      },
    });
    const schema = make();
    for (const given of [schema, schema, make()]) read(given);
    expect(Reflect.ownKeys(schema)).to.deep.equal(['type', 'minItems']);
    expect(reads).to.equal(2);
  });

  it('shares one check between schemas that say the same', () => {
    const make = () => ({ properties: { a: { pattern: /a/i, enum: [NaN, 1n] }, b: URL } });
    expect(read(make())).to.equal(read(make()));
    expect(read(Type.String())).to.equal(read(Type.String()));
  });

  it('never confuses schemas that look alike', () => {
    const constants = [1, '1', 1n, [1], [[1]], [[], 1], { 0: 1 }, 0, -0, NaN, null, [], {}, 'null'];
    const schemas = [
      ...constants.map((value) => ({ const: value })),
      ...[/a/, /a/i, 'a', '/a/'].map((pattern) => ({ pattern })),
      ...[class A {}, class A {}, () => true, () => true].map((items) => ({ items })),
      ...[z.string(), z.string()].map((items) => ({ items })),
      ...[{}, {}].map((signature) => ({ type: 'function', signature })),
      ...[0, 1].map(() => ({ default: { log: console.log } })),
      { items: {}, minItems: 1 },
      { items: { minItems: 1 } },
      { type: 'string' },
      Type.String(),
      Type.Optional(Type.String()),
      Type.Refine(Type.String(), () => true),
    ];
    const checks = schemas.map(read);
    expect(new Set(checks).size).to.equal(schemas.length);
    expect(checks.map((check) => check.schema)).to.deep.equal(schemas);
  });

  it('copies a key named __proto__ as a key', () => {
    const schema = JSON.parse('{ "properties": { "__proto__": { "type": "string" } } }');
    expect(Object.keys(read(schema).schema.properties)).to.deep.equal(['__proto__']);
  });

  it('reads a part that is shared many times over only once', () => {
    let value = [];
    for (let level = 0; level < 200; level++) value = [value, value];
    const copy = read({ examples: value }).schema.examples;
    expect(copy[0]).to.equal(copy[1]).and.not.equal(value[0]);
  });

  it('lets go of throw-away schemas, by their number and by their size', () => {
    const first = read({ const: 'first' });
    for (let index = 0; index < 1000; index++) read({ const: index });
    const second = read({ const: 'first' });
    expect(second).to.not.equal(first);
    for (let index = 0; index < 4; index++) read({ title: String(index).repeat(1e6) });
    expect(read({ const: 'first' })).to.not.equal(second);
    const huge = () => ({ title: 'a'.repeat(4e6) });
    expect(read(huge())).to.not.equal(read(huge()));
  });

  it('lets no throw-away predicate or Standard Schema push another schema out', () => {
    const first = read({ const: 'first' });
    for (let index = 0; index < 1100; index++) [() => true, z.string()].forEach(read);
    expect(read({ const: 'first' })).to.equal(first);
  });

  it('does not read keywords that were put on Object.prototype', () => {
    Object.prototype.minimum = 1;
    try {
      expect(Object.keys(read({ type: 'number' }).schema)).to.deep.equal(['type']);
    } finally {
      delete Object.prototype.minimum;
    }
  });

  it('refuses one that is nested past the limit', () => {
    let schema = {};
    for (let level = 0; level < 50_000; level++) schema = { items: schema };
    expectDefinitionError(() => instance().schema(schema), 'more than 1000 levels deep');
  });
});
