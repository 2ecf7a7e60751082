const { expect } = require('chai');
const sinon = require('sinon');
const { z } = require('zod');
const { judging } = require('./judging');

judging("a user's check inside a JSON Schema", (judge) => {
  it('reports under the path of its place', () => {
    const isEven = (number) => number % 2 === 0;
    const properties = { a: isEven, b: URL, c: z.object({ d: z.string('no text') }), e: 'null[]' };
    judge.errors(
      [{ a: 1, b: 1, c: { d: 1 }, e: [1] }],
      { items: { properties } },
      '[0].a (predicate) must satisfy isEven, received a number',
      '[0].b (instanceof) must be an instance of URL, received a number',
      '[0].c.d (standard) no text',
      '[0].e[0] (type) must be null, received a number',
    );
  });

  it('only checks, where it is a Standard Schema with an output', () => {
    const echo = judge.create({ validate: [{ items: z.coerce.number() }] }, (list) => list);
    expect(echo(['1'])).to.eql(['1']);
  });

  it('runs once for each place, however many ways lead there', () => {
    const check = sinon.fake.returns(true);
    const item = { properties: { a: check } };
    const schema = {
      items: { allOf: [item, item], oneOf: [{ additionalProperties: check }, { not: item }] },
      contains: { if: { propertyNames: check }, then: item },
    };
    judge.verdicts(schema, [[{ a: 1 }, { a: 1 }]], []);
    expect(check.args.flat()).to.eql([1, 1, 'a']);
  });

  it('runs once for each place as a format too', () => {
    const mine = sinon.fake.returns(false);
    judge.configure({ formats: { mine } });
    judge.errors(
      'a',
      { format: 'mine' },
      '(format) must have the format mine, received another string',
    );
    judge.verdicts({ anyOf: [{ format: 'mine' }, { format: 'mine', minLength: 1 }] }, [], ['b']);
    expect(mine.args.flat()).to.eql(['a', 'b']);
  });

  it('is not shown a value whose type has already failed', () => {
    const schema = { type: 'string', allOf: [(text) => text.startsWith('a')] };
    judge.verdicts(schema, ['ab'], [1, null, 'b']);
  });

  it('throws what it throws, an exhausted stack too', () => {
    const thrown = new RangeError('mine');
    expect(() => judge.validate([1], { not: { items: sinon.fake.throws(thrown) } })).to.throw(
      thrown,
    );
    const endless = () => endless() + 1;
    expect(() => judge.validate([1], { items: endless })).to.throw(RangeError);
  });

  it('is never a pass as a promise, whose rejection is handled', async () => {
    const rejects = () => Promise.reject(new Error('unseen'));
    judge.configure({ formats: { rejects } });
    const unhandled = sinon.spy();
    process.on('unhandledRejection', unhandled);
    for (const schema of [{ not: rejects }, { anyOf: [rejects, {}] }, { format: 'rejects' }]) {
      const validating = () => judge.validate('a', schema);
      expect(validating).to.throw().with.property('code', 'ERR_QUALIFY_ASYNC_CHECK');
      const error = await judge.validateAsync('a', schema).catch((reason) => reason);
      expect(error.message).to.equal('unseen');
    }
    await new Promise(setImmediate);
    process.off('unhandledRejection', unhandled);
    expect(unhandled.called).to.equal(false);
  });

  it('may use the same schema again while it runs', () => {
    const schema = { items: (item) => !Array.isArray(item) || !judge.validate(item, schema).valid };
    expect(judge.validate([[], [[]], []], schema).errors.map(({ path }) => path)).to.eql([
      [0],
      [2],
    ]);
  });
});
