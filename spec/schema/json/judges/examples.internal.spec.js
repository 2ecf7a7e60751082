const { inspect } = require('node:util');
const vm = require('node:vm');
const { expect } = require('chai');
const sinon = require('sinon');
const { instance } = require('qualify');
const { z } = require('zod');
const { ajvTestOf } = require('../../../../lib/schema/json/ajv/ajv-test');
const { closureTestOf } = require('../../../../lib/schema/json/closure-test');
const { reach } = require('../../../../lib/schema/json/graph/walks');
const { inlineTestOf } = require('../../../../lib/schema/json/inline/inline-test');
const { verdictOf } = require('../../../../lib/schema/json/interpret/verdict');
const { Walk } = require('../../../../lib/schema/json/interpret/walk');
const { createEnvironment } = require('../../../../lib/schema/reader');
const { withoutGeneration } = require('../../../support/paths');
const { FOR_AJV, FOR_BOTH, FOR_THE_INTERPRETER } = require('./examples');

const ROOT = { $ref: '#/definitions/root' };
const shown = (schema) => inspect(schema, { depth: 4, breakLength: Infinity, compact: true });
const nested = (levels, around, inner) =>
  levels === 0 ? inner : around(nested(levels - 1, around, inner));
const inList = (item) => [item];
const keys = (count) => Array.from({ length: count }, (_, index) => `key${index}`);

/** @param use What is done with the schema, which is then `ROOT`. */
function graphOf(root, use = ROOT) {
  const environment = createEnvironment({ formats: new Map(), strictSchema: true });
  return environment.read({ definitions: { root }, ...use }).root;
}

const interpreterOf = (root) => (value) => verdictOf(new Walk(root, {}), value) === undefined;
const inline = (root) => inlineTestOf(root, interpreterOf(root));
const ajv = (root) => ajvTestOf(root, true);

/** Under `not`, a judge's wrong no becomes a wrong yes. Returns whether the interpreter was asked. */
function expectVerdicts(testOf, [schema, good, bad]) {
  const [plain, negated] = [ROOT, { not: ROOT }].map((use) => testOf(graphOf(schema, use)));
  const walk = sinon.spy(Walk.prototype, 'judge');
  const verdicts = [...good, ...bad].map((value) => [plain(value), negated(value)]);
  walk.restore();
  expect(verdicts).to.eql([...good.map(() => [true, false]), ...bad.map(() => [false, true])]);
  return walk.called;
}

const COMMON = [
  [{ type: 'number', minimum: 1, maximum: 1 }, 1],
  [{ type: 'integer', exclusiveMinimum: 0, exclusiveMaximum: 2 }, 1],
  [{ type: 'string', minLength: 1, pattern: 'a' }, 'a'],
  [{ minLength: 2 }, 'abcd'],
  [{ type: 'array', minItems: 1, maxItems: 1 }, [1]],
  [{ type: 'object' }, {}],
  [{ type: 'boolean' }, true],
  [{ type: 'null' }, null],
  [{ enum: ['a', true, null, 1] }, 1],
];

/** A judge that called the interpreter's test for each keyword would be right, and slow. */
function expectNoCalls(testOf, rows) {
  for (const [schema, value] of rows) {
    const root = graphOf(schema);
    const assertions = reach(root).flatMap((node) => [...node.typeChecks, ...node.assertions]);
    const owners = new Set(assertions.flatMap((one) => [one, ...(one.types ?? [])]));
    const spies = [...owners].map((owner) => sinon.spy(owner, 'test'));
    const passes = testOf(root)(value);
    sinon.restore();
    expect([passes, spies.some((spy) => spy.called)], shown(schema)).to.eql([true, false]);
  }
}

/** An array of `levels` levels with 2^levels ways to its innermost part, which counts its reads. */
function sharing(levels) {
  const reads = { count: 0 };
  const counting = {
    get(target, key) {
      if (++reads.count > 100_000) throw new Error('read too often');
      return target[key];
    },
  };
  return [nested(levels, (part) => [part, part], new Proxy([], counting)), reads];
}

describe('the examples of the fast judges', () => {
  it('are what the interpreter says', () => {
    for (const row of [...FOR_BOTH, ...FOR_AJV, ...FOR_THE_INTERPRETER]) {
      expectVerdicts(interpreterOf, row);
    }
  });
});

describe('the inline test', () => {
  afterEach(() => sinon.restore());

  for (const row of FOR_BOTH.filter(([schema]) => !schema.uniqueItems)) {
    it(`decides ${shown(row[0])} alone`, () => expect(expectVerdicts(inline, row)).to.equal(false));
  }

  it('has code of its own for the common keywords', () => {
    const values = { function: inList, bigint: 1n, symbol: Symbol.iterator };
    const types = Object.entries(values).map(([type, value]) => [{ type }, value]);
    expectNoCalls(inline, [...COMMON, ...types, [{ maxLength: 1 }, 'a']]);
  });

  it('is absent for what only Ajv decides', () => {
    for (const [schema] of FOR_AJV) expect(inline(graphOf(schema))).to.equal(undefined);
  });

  it('sees no key that is inherited or undefined in a loop, and no member of Object.prototype', () => {
    const absent = [{ a: undefined }, Object.create({ a: 1 })];
    expectVerdicts(inline, [{ additionalProperties: false }, absent, []]);
    const own = { a: 1, toString: 1 };
    const foreign = vm.runInNewContext('Object.prototype.a = 1; ({})');
    expectVerdicts(inline, [{ required: ['a', 'toString'] }, [own], [{ a: 1 }]]);
    expectVerdicts(inline, [{ required: ['a'] }, [own], [foreign]]);
  });

  it('compares items only once they are known to be primitives, and so not under not', () => {
    const distinct = { items: 'number', uniqueItems: true };
    const test = inline(graphOf(distinct));
    expect([test([1, 2]), test([1, 1])]).to.eql([true, false]);
    expect(inline(graphOf(distinct, { not: ROOT }))).to.equal(undefined);
    expect(test([1, 2].map((item) => nested(1100, inList, item)))).to.equal(false);
  });

  it('takes a wide schema, but not a deep one', () => {
    const properties = Object.fromEntries(keys(100).map((key) => [key, { type: 'string' }]));
    expectVerdicts(inline, [{ properties }, [{}], [{ key99: 1 }]]);
    expect(inline(graphOf(nested(40, (items) => ({ items }), true)))).to.equal(undefined);
  });

  it('leaves a value whose parts are shared many times over to the interpreter', () => {
    const test = inline(graphOf(nested(20, (items) => ({ items }), 'array')));
    const [value, reads] = sharing(19);
    expect([test(value), test([...value, nested(19, inList, 1)])]).to.eql([true, false]);
    expect(reads.count).to.be.below(20_000);
  });

  it('forgets the parts that it has met once a value is judged', () => {
    const test = inline(graphOf({ items: { items: 'string' } }));
    const [value, walk] = [[keys(300)], sinon.spy(Walk.prototype, 'judge')];
    for (let turn = 0; turn < 20; turn++) test(value);
    expect(walk.called).to.equal(false);
  });

  it('throws what a getter throws', () => {
    const value = Object.defineProperty([], 0, { get: () => expect.fail('from the getter') });
    const walk = sinon.spy(Walk.prototype, 'judge');
    expect(() => inline(graphOf({ items: { items: 'string' } }))(value)).to.throw(
      'from the getter',
    );
    expect(walk.called).to.equal(false);
  });

  it("asks the user's checks in order, and notes their answers up to the first that is no pass", () => {
    const [a, b] = [sinon.fake((value) => value > 0), sinon.fake((value) => value > 0)];
    const test = inline(graphOf({ properties: { a, b: { items: b } }, required: ['a'] }));
    const answersTo = (value) => {
      const answers = { passes: 0, last: undefined };
      return [test(value, answers), answers.passes, answers.last?.kind];
    };
    expect(answersTo({ a: 1, b: [2, 3] })).to.eql([true, 3, undefined]);
    expect(answersTo({ a: 1, b: [0, 4] })).to.eql([false, 1, 'failed']);
    expect(answersTo({})).to.eql([false, 0, undefined]);
    expect([a.args.flat(), b.args.flat()]).to.eql([
      [1, 1],
      [2, 3, 0],
    ]);
  });

  it("takes a Standard Schema's output for a pass", () => {
    const test = inline(graphOf({ items: z.string() }));
    expect(test(['a'], { passes: 0, last: undefined })).to.equal(true);
  });

  it("is absent where it might ask a check of the user's more often than the interpreter", () => {
    const check = () => true;
    const list = { $ref: '#/definitions/root/definitions/list' };
    for (const schema of [
      { anyOf: [check, 'string'] },
      { allOf: [check, check] },
      {
        instanceof: class {
          static [Symbol.hasInstance] = check;
        },
      },
      { items: { items: check } },
      { definitions: { list: { items: check } }, properties: { a: list, b: list } },
    ]) {
      expect(inline(graphOf(schema)), shown(schema)).to.equal(undefined);
    }
  });
});

describe('the test of closures', () => {
  afterEach(() => sinon.restore());
  const LEFT = ['oneOf', 'if', 'uniqueItems', 'propertyNames', 'patternProperties'];
  const isLeft = (schema) => LEFT.some((key) => schema[key]) || Array.isArray(schema.items);

  for (const [schema, good, bad] of FOR_BOTH.filter(([one]) => !isLeft(one))) {
    it(`decides ${shown(schema)}`, () => {
      const test = closureTestOf(graphOf(schema));
      expect([good.filter((one) => !test(one)), bad.filter((one) => test(one))]).to.eql([[], []]);
    });
  }

  it("is absent for a keyword that it does not know, and for a check of the user's", () => {
    const asking = {
      instanceof: class {
        static [Symbol.hasInstance] = () => true;
      },
    };
    const others = [...FOR_BOTH.map(([one]) => one).filter(isLeft), ...FOR_AJV.map(([one]) => one)];
    for (const items of [...others, asking]) {
      expect(closureTestOf(graphOf({ items })), shown(items)).to.equal(undefined);
    }
  });

  it('leaves a value whose parts are shared many times over to the interpreter', () => {
    const shares = { items: (part) => [part, part], additionalProperties: (a) => ({ a, b: a }) };
    for (const [keyword, share] of Object.entries(shares)) {
      const test = closureTestOf(graphOf(nested(20, (part) => ({ [keyword]: part }), true)));
      const values = [nested(20, share, 1), ...keys(20).fill(nested(7, share, 1))];
      expect(values.map((value) => test(value))).to.eql([false, ...keys(20).fill(true)]);
    }
  });

  it('takes over a hot schema where code may not be generated', () => {
    const { validate } = instance({ codegen: false });
    const schema = { items: { properties: { id: 'integer' } } };
    for (let use = 0; use < 1000; use++) validate([{ id: 1 }], schema);
    const walk = sinon.spy(Walk.prototype, 'judge');
    expect([validate([{ id: 1 }], schema).valid, walk.called]).to.eql([true, false]);
    expect(validate([{ id: 'a' }], schema).valid).to.equal(false);
  });
});

describe("Ajv's test", () => {
  afterEach(() => sinon.restore());
  const LISTS = { type: 'array', items: ROOT };

  for (const row of [...FOR_BOTH, ...FOR_AJV]) {
    it(`decides ${shown(row[0])} alone`, () => expect(expectVerdicts(ajv, row)).to.equal(false));
  }

  for (const row of FOR_THE_INTERPRETER) {
    it(`asks the interpreter about ${shown(row[0])}`, () =>
      expect(expectVerdicts(ajv, row)).to.equal(true));
  }

  it('has code of its own for the common keywords', () => expectNoCalls(ajv, COMMON));

  it('leaves a part to the interpreter once code may no longer be generated', () => {
    const test = ajvTestOf(graphOf(LISTS, { not: ROOT }), false);
    const compile = sinon.spy(globalThis, 'Function');
    const verdicts = withoutGeneration(() => [[[]], [1]].map(test));
    expect([verdicts, compile.called]).to.eql([[false, true], false]);
  });

  it('asks the interpreter about no more than the part that needs it', () => {
    const properties = { a: { unevaluatedProperties: false }, b: 'string' };
    expect(expectVerdicts(ajv, [{ properties }, [{ b: 'b' }], [{ b: 1 }]])).to.equal(false);
  });

  it('goes down only the branch that a tag names', () => {
    const branch = (kind) => ({
      type: 'object',
      properties: { next: ROOT, kind: { const: kind } },
    });
    const value = nested(40, (next) => ({ next, kind: 'b' }), null);
    expectVerdicts(ajv, [{ anyOf: [branch('a'), branch('b'), 'null'] }, [value], []]);
  });

  it('cuts a deep schema into several functions, and keeps a wide one whole', () => {
    const deep = (levels) => nested(levels, (a) => ({ properties: { a } }), { type: 'null' });
    const compile = sinon.spy(globalThis, 'Function');
    const compilesOf = (schema) => {
      const root = graphOf(true, schema);
      compile.resetHistory();
      ajv(root);
      return compile.callCount;
    };
    const whole = compilesOf(deep(1));
    expect(compilesOf({ allOf: keys(20).map(() => deep(4)) })).to.equal(whole);
    expect(compilesOf(deep(20))).to.equal(2 * whole);
  });

  it('asks the interpreter about very many keys or branches', () => {
    const branches = keys(101).map((key) => ({ const: key }));
    expect(expectVerdicts(ajv, [{ anyOf: branches }, ['key100'], [1]])).to.equal(true);
    expect(expectVerdicts(ajv, [{ required: keys(1001) }, [], [{}]])).to.equal(true);
  });

  it('passes nothing for the sake of a key that a schema does not see', () => {
    for (const use of [{ not: ROOT }, { oneOf: [ROOT, true] }, { if: ROOT, then: false }]) {
      const closed = ajv(graphOf({ additionalProperties: false }, use));
      expect([{ a: undefined }, Object.create({ a: 1 })].map(closed)).to.eql([false, false]);
    }
    const holding = ajv(graphOf({ additionalProperties: false }, { not: { contains: ROOT } }));
    expect(holding([{ a: undefined }])).to.equal(false);
    const needing = ajv(graphOf({ required: ['late'] }));
    expect(needing(vm.runInNewContext('Object.prototype.late = 1; ({})'))).to.equal(false);
    Object.defineProperty(Object.prototype, 'late', { value: 1, configurable: true });
    try {
      expect(needing({})).to.equal(false);
    } finally {
      delete Object.prototype.late;
    }
  });

  it('passes a wide value, and leaves a deep one to the interpreter', () => {
    const test = ajv(graphOf(LISTS));
    const values = [nested(300, inList, []), nested(150, inList, []), keys(1000).map(() => [])];
    expect([...values, ...values].map(test)).to.eql([false, true, true, false, true, true]);
  });

  it('passes no value that is too deep, also where only a part of the schema meets that', () => {
    const interpreted = { items: ROOT, unevaluatedProperties: false };
    for (const [schema, use] of [
      [LISTS, { items: { items: interpreted } }],
      [LISTS, { if: ROOT }],
    ]) {
      const [root, value] = [graphOf(schema, use), nested(1001, inList, [])];
      expect([interpreterOf(root)(value), ajv(root)(value)]).to.eql([false, false]);
    }
  });

  it('leaves a value whose parts are shared many times over to the interpreter', () => {
    const [value, reads] = sharing(20);
    const test = ajv(graphOf(LISTS));
    expect([test(value), test([[]])]).to.eql([false, true]);
    expect(reads.count).to.be.below(20_000);
    const pairs = ajv(graphOf({ properties: { a: ROOT, b: ROOT } }));
    expect(pairs(nested(16, (part) => ({ a: part, b: part }), {}))).to.equal(false);
  });

  it('reads no item of an array that is far too long', () => {
    const value = Object.defineProperty(keys(5000), 0, { get: sinon.fake() });
    const test = ajv(graphOf({ allOf: [{ items: 'string?' }, { maxItems: 1 }] }));
    expect(test(value)).to.equal(false);
    expect(Object.getOwnPropertyDescriptor(value, 0).get.called).to.equal(false);
  });

  it('says no to a getter that asks while another value is being judged', () => {
    const test = ajv(graphOf({ properties: { a: { const: false } } }));
    expect(test(Object.defineProperty({}, 'a', { get: () => test({}) }))).to.equal(true);
  });

  it('compiles a part once, when a value first comes to it, unless all are wanted at once', () => {
    const compilesAtEachUse = (isEager) => {
      const test = ajvTestOf(graphOf(LISTS), isEager);
      const compile = sinon.spy(globalThis, 'Function');
      const compiles = [1, 2].map(() => {
        compile.resetHistory();
        return test([[[]]]) && compile.called;
      });
      compile.restore();
      return compiles;
    };
    expect([false, true].map(compilesAtEachUse)).to.eql([
      [true, false],
      [false, false],
    ]);
  });
});
