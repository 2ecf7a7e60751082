const vm = require('node:vm');
const { expect } = require('chai');
const { optional } = require('qualify');
const { expectDefinitionError } = require('../verdicts');
const { judging, nested } = require('./judging');

judging('a default', (judge) => {
  const filling = (schema, deepDefaults) =>
    judge.create({ validate: [schema], deepDefaults }, (value) => value);
  const bag = (properties) => ({ type: 'object', default: {}, properties });

  it('fills a slot, from behind a $ref or a name too', () => {
    judge.define('port', { type: 'integer', default: 80 });
    for (const schema of [{ default: 80 }, { $ref: 'port' }, { type: 'port' }, 'port']) {
      expect([filling(schema)(), filling(schema)(1)]).to.eql([80, 1]);
    }
    expect(filling({ $ref: 'port', default: 0 })()).to.equal(0);
    expect(filling({ default: null })()).to.equal(null);
  });

  it('is copied afresh for each call, at every depth', () => {
    const date = new Date(0);
    const shared = [];
    for (const value of [
      { list: [{ date }, [1]] },
      { list: [{ date }, shared, shared] },
      { list: [Object.assign(Object.create(null), { date })] },
    ]) {
      const fill = filling({ default: value });
      expect(fill()).to.eql(value);
      expect(fill().list[0]).to.not.equal(fill().list[0]);
      expect(fill().list[0].date).to.equal(date);
    }
  });

  it('is handed on as it is where it holds a function', () => {
    const tools = { read() {} };
    expect(filling({ default: tools })()).to.equal(tools);
    expect(filling({ default: tools, properties: { read: { default: 1 } } })()).to.equal(tools);
    const fill = filling(bag({ tools: { default: tools } }));
    expect(fill().tools).to.equal(tools);
    expect(fill()).to.not.equal(fill());
  });

  it('is filled deeper only under a default of the slot, or deepDefaults', () => {
    const properties = { retries: { default: 3 } };
    expect(filling(bag(properties))({})).to.eql({ retries: 3 });
    expect(filling({ properties })({})).to.eql({});
    expect(filling({ properties }, true)({})).to.eql({ retries: 3 });
    expect(filling({ properties }, true)()).to.equal(undefined);
  });

  it('is found through properties, items, references, optional() and a branch', () => {
    judge.define('job', { properties: { tries: { default: 1 } } });
    const fill = filling(
      bag({
        jobs: { items: { $ref: 'job', properties: { name: { default: '' } } } },
        more: 'job[]?',
        one: optional({ $ref: 'job', default: {} }),
        absent: { $ref: 'job' },
        either: { anyOf: [{ $ref: 'job' }] },
      }),
    );
    expect(fill({ jobs: [{}, { tries: 2 }], more: [{}], either: {} })).to.eql({
      jobs: [
        { name: '', tries: 1 },
        { name: '', tries: 2 },
      ],
      more: [{ tries: 1 }],
      one: { tries: 1 },
      either: { tries: 1 },
    });
  });

  it('fills the items of a tuple, and leaves no hole', () => {
    const fill = filling({ default: [], prefixItems: [{ default: 1 }, {}, { default: 3 }] });
    expect([fill(), fill([undefined, 2]), fill([0, 0, 0, 0]), fill('a')]).to.eql([
      [1],
      [1, 2, 3],
      [0, 0, 0, 0],
      'a',
    ]);
  });

  it('goes into a copy, made only where one is missing', () => {
    const fill = filling(bag({ a: { default: 1 }, inner: { properties: { b: { default: 2 } } } }));
    const whole = { a: NaN, inner: { b: 0 } };
    expect(fill(whole)).to.equal(whole);
    const partial = Object.freeze({ a: undefined, inner: whole.inner });
    expect(fill(partial)).to.eql({ a: 1, inner: { b: 0 } });
    expect(fill(partial).inner).to.equal(whole.inner);
    expect(fill({ a: 0, inner: 1 })).to.eql({ a: 0, inner: 1 });
  });

  it('goes into plain objects of any realm or none, and not into a built-in', () => {
    const fill = filling(bag({ a: { default: 1 } }));
    const instance = new Map();
    expect(fill(instance)).to.equal(instance);
    expect(fill(vm.runInNewContext('({})')).a).to.equal(1);
    expect(Object.getPrototypeOf(fill(Object.create(null)))).to.equal(null);
  });

  it('may have a key that Object.prototype has', () => {
    const fill = filling(bag({ ['__proto__']: { default: { a: 1 } }, toString: { default: 1 } }));
    for (const filled of [fill(), fill({})]) {
      expect(JSON.stringify(filled)).to.equal('{"__proto__":{"a":1},"toString":1}');
      expect(filled.a).to.equal(undefined);
    }
  });

  it('follows a recursive schema, and leaves a cyclic value to fail', () => {
    const fill = filling({ properties: { size: { default: 0 }, next: { $ref: '#' } } }, true);
    expect(fill({ next: {} })).to.eql({ size: 0, next: { size: 0 } });
    const cycle = {};
    cycle.next = cycle;
    for (const value of [cycle, nested(5000, (next) => ({ next }), {})]) {
      expect(() => fill(value)).to.throw('more than 1000 levels');
    }
  });

  it('is found along a chain of 1,000 references', () => {
    const link = (_, index) => ({
      properties: { size: { default: index }, next: { $ref: `#/$defs/${(index + 1) % 1000}` } },
    });
    const fill = filling(
      { $ref: '#/$defs/0', $defs: { ...Array.from({ length: 1000 }, link) } },
      true,
    );
    const filled = fill(nested(60, (next) => ({ next }), {}));
    expect(nested(60, ({ next }) => next, filled)).to.eql({ size: 60 });
  });

  it('lets through what a getter throws', () => {
    const value = Object.defineProperty({}, 'a', { get: () => JSON.parse('') });
    expect(() => filling(bag({ a: { default: 1 } }))(value)).to.throw(SyntaxError);
  });

  it('is a definition error where it would be filled and fails its own schema', () => {
    const properties = { a: { type: 'string', default: 1 } };
    expectDefinitionError(
      () => filling(bag(properties))({ a: '' }),
      'validate[0].properties.a has a default that fails its own schema: it must be a string',
    );
    expectDefinitionError(() => filling({ default: {}, required: ['a'] })(), 'a is required');
    expect(filling({ properties })({})).to.eql({});
    expect(filling({ ...bag({ a: { default: 1 } }), required: ['a'] })()).to.eql({ a: 1 });
  });

  it('is a definition error, at every call, where it would never end', () => {
    const fill = filling(bag({ next: { $ref: '#' } }));
    for (let call = 0; call < 2; call++) expectDefinitionError(fill, 'holds itself without end');
  });

  it('is never filled by validate or into a result', () => {
    const value = {};
    const schema = { ...bag({ a: { default: 1 } }), maxProperties: 0 };
    judge.verdicts(schema, [value], []);
    expect(judge.create({ returns: schema }, () => value)()).to.eql({});
  });
});
