const { expect } = require('chai');
const sinon = require('sinon');
const { Type } = require('typebox');
const { z } = require('zod');
const { linesOf } = require('../verdicts');
const { judging, nested } = require('./judging');

const isEven = (number) => number % 2 === 0;

/** The same check under the same name, answering by a promise. */
function slow(check) {
  return Object.defineProperty(async (value) => check(value), 'name', { value: check.name });
}

judging('a check inside a JSON Schema that returns a promise', (judge) => {
  const lines = async (value, schema) => linesOf(await judge.validateAsync(value, schema));

  it('gives the errors that it would give at once, under every keyword', async () => {
    const schemasOf = (even) => [
      { properties: { a: even, b: 'string', c: even } },
      { patternProperties: { '^a': even }, additionalProperties: even, errorMessage: 'is odd' },
      { propertyNames: even, dependentSchemas: { a: { properties: { c: even } } } },
      { prefixItems: [even], items: { not: even } },
      { contains: even, minContains: 2, unevaluatedItems: false },
      { items: { anyOf: [even, { const: 1 }, { maximum: 0 }] } },
      { items: { oneOf: [even, { minimum: 3 }] } },
      { items: { if: even, then: { minimum: 4 }, else: even } },
      { anyOf: [{ properties: { a: even } }, { required: ['c'] }], unevaluatedProperties: even },
      { items: Type.Refine(Type.Number(), even, () => 'is odd') },
    ];
    const awaiting = schemasOf(slow(isEven));
    const values = [{ a: 1, b: 2, c: 3 }, { a: 2, c: 4 }, [1, 2, 3, 4], [2, 4], []];
    for (const [index, schema] of schemasOf(isEven).entries()) {
      for (const value of values) {
        expect(await lines(value, awaiting[index])).to.eql(linesOf(judge.validate(value, schema)));
      }
    }
  });

  it('waits side by side with those on other parts, and runs once', async () => {
    const answers = [];
    const check = sinon.fake(() => new Promise((resolve) => answers.push(resolve)));
    const item = { properties: { id: check } };
    const schema = { properties: { name: check, list: { items: { allOf: [item, item] } } } };
    const result = lines({ name: 'a', list: [{ id: 1 }, { id: 2 }] }, schema);
    expect(check.args.flat()).to.eql(['a', 1, 2]);
    answers.reverse().forEach((answer, turn) => answer(turn === 1));
    expect((await result).map((line) => line.split(' ')[0])).to.eql(['name', 'list[1].id']);
    expect(check.callCount).to.equal(3);
  });

  it('may be a Standard Schema or a format', async () => {
    judge.configure({ formats: { free: async (name) => name !== 'admin' } });
    const pairs = z.number().refine(slow(isEven), 'is odd');
    const schema = { properties: { name: { format: 'free' }, pairs } };
    expect(await lines({ name: 'ada', pairs: 2 }, schema)).to.eql([]);
    expect(await lines({ name: 'admin', pairs: 1 }, schema)).to.eql([
      'name (format) must have the format free, received another string',
      'pairs (standard) is odd',
    ]);
  });

  it("fails a call in 'basic' mode, whose body does not run", () => {
    const body = sinon.spy();
    const wrapper = judge.create({ type: 'basic', validate: [{ items: slow(isEven) }] }, body);
    expect(() => wrapper([2]))
      .to.throw()
      .with.property('code', 'ERR_QUALIFY_ASYNC_CHECK');
    expect(body.called).to.equal(false);
  });

  it('keeps the limits on errors, depth and shared parts', async () => {
    const check = sinon.fake(async () => true);
    const schema = { if: check, then: { additionalProperties: { $ref: '#' } } };
    expect(await lines(Array(500).fill(1), { items: slow(isEven) })).to.have.length(100);
    expect(
      await lines(
        nested(40, (a) => ({ a, b: a }), {}),
        schema,
      ),
    ).to.eql([]);
    expect(check.callCount).to.be.below(100);
    const [one, other] = [{}, {}];
    [one.next, other.next] = [other, one];
    for (const value of [{ one, other }, nested(1001, (a) => ({ a }), {})]) {
      expect((await lines(value, schema)).join()).to.match(/^\(depth\)/);
    }
  });
});
