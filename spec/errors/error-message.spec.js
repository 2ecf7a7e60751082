const { expect } = require('chai');
const sinon = require('sinon');
const { judging } = require('../schema/json/judging');

function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  return expect.fail('nothing was thrown');
}

judging('errorMessage as a function', (judge) => {
  const problem = new Error('no words');
  const throwing = () => ({ type: 'string', errorMessage: sinon.fake.throws(problem) });

  it('gets the value of its own schema, once for all the issues in that', () => {
    const errorMessage = sinon.fake((point) => `bad point ${point.x}`);
    const point = { properties: { x: 'number', y: 'number' }, errorMessage };
    judge.errors(
      [{ x: 'a' }],
      { items: point },
      '[0].x (type) bad point a',
      '[0].y (required) bad point a',
    );
    expect(errorMessage.args).to.eql([[{ x: 'a' }]]);
  });

  it('runs once for a failed call, and not for a call that passes', () => {
    const errorMessage = sinon.fake((value) => `Expected text,\ngot ${value}`);
    const text = { type: 'string', errorMessage };
    const take = judge.create({ validate: [{ allOf: [text, { ...text }] }] }, function take(a) {});
    take('a');
    expect(thrownBy(() => take(5))).to.include({
      message: 'take(): argument 1 (a): Expected text,\\ngot 5',
      reason: 'Expected text,\ngot 5',
    });
    expect(errorMessage.callCount).to.equal(1);
  });

  it('never runs for a branch, a placement or an overload that is dropped', () => {
    const text = throwing();
    const big = { minimum: 5, errorMessage: text.errorMessage };
    judge.verdicts({ anyOf: [big, { maximum: 2 }] }, [1], []);
    judge.verdicts({ not: text, if: text, then: false }, [1], []);
    judge.verdicts({ contains: text }, [[1, 'a']], [[1]]);
    judge.errors(3, { anyOf: [big, { maximum: 2 }], errorMessage: 'no' }, '(anyOf) no');
    judge.errors(
      1,
      { allOf: [{ type: 'null', errorMessage: 'near' }], errorMessage: text.errorMessage },
      '(type) near',
    );
    const list = (...values) => values;
    const placed = judge.create({ defaults: 'match', validate: [text, 'number'] }, list);
    expect(placed(1)).to.eql([undefined, 1]);
    const either = judge.union(judge.create({ validate: [text] }, list), placed);
    expect(either(1)).to.eql([undefined, 1]);
    expect(judge.create({ validate: [text], nullAsMissing: true }, list)(null)).to.eql([undefined]);
    expect(text.errorMessage.callCount).to.equal(0);
  });

  it('words a reason of a choice', () => {
    const big = { minimum: 5, errorMessage: (value) => `${value} is low` };
    const line = '(anyOf) must match one of its alternatives (3 is low, or it must be at most 2)';
    judge.errors(3, { anyOf: [big, { maximum: 2 }] }, line);
  });

  it("leaves qualify's wording where it gives no text", () => {
    for (const errorMessage of [() => undefined, () => 5, () => Promise.reject(problem)]) {
      judge.errors(1, { type: 'null', errorMessage }, '(type) must be null, received a number');
    }
  });

  it("has its throw routed once, as a check's is", async () => {
    const onError = sinon.fake();
    const wrap = (type, schema = throwing()) =>
      judge.create({ type, validate: [schema], onError }, () => {});
    const schema = throwing();
    expect(thrownBy(() => wrap('basic', schema)(1))).to.equal(problem);
    expect(schema.errorMessage.callCount).to.equal(1);
    expect(thrownBy(() => judge.validate(1, throwing()))).to.equal(problem);
    expect(await wrap('promise')(1).catch((error) => error)).to.equal(problem);
    const answering = judge.create(
      { type: 'async', asyncValidate: [undefined, throwing()] },
      (_, done) => done(null, 1),
    );
    for (const call of [wrap('async'), judge.union(wrap('async'), wrap('async')), answering]) {
      const callback = sinon.fake();
      call(1, callback);
      await new Promise(setImmediate);
      expect(callback.args).to.eql([[problem]]);
    }
    expect(onError.callCount).to.equal(0);
  });

  it("does not replace a method's own error by its throw", async () => {
    const own = new Error('own');
    class Box {
      label = 'a';
      spoil() {
        this.label = 1;
        throw own;
      }
    }
    const Checked = judge.invariant({ properties: { label: throwing() } })(Box);
    const warning = sinon.stub(process, 'emitWarning');
    try {
      expect(thrownBy(() => new Checked().spoil())).to.equal(own);
      expect(warning.args.map(([first]) => first)).to.eql([problem]);
    } finally {
      warning.restore();
    }
  });

  it('shows in signatureOf as a function, and not as a predicate', () => {
    const take = judge.create({ validate: [throwing()] }, () => {});
    expect(judge.signatureOf(take).parameters[0].schema.errorMessage).to.equal('[a function]');
  });
});

for (const errorMessage of ['Give\nit', (value) => `Give\n${value ?? 'it'}`]) {
  judging(`errorMessage as a ${typeof errorMessage}`, (judge) => {
    const a = { type: 'string', errorMessage };
    const properties = { a };

    it('words a missing property that it describes, whoever requires that', () => {
      judge.define('name', a);
      for (const schema of [
        { properties, required: ['a'], errorMessage: 'outer' },
        { properties: { a: 'name' } },
        { properties: { a: judge.required(a) } },
        { allOf: [{ properties }, { required: ['a'] }] },
        { properties, if: true, then: { required: ['a'] } },
      ]) {
        judge.errors({}, schema, 'a (required) Give\\nit');
      }
      const dependent = { properties, dependentRequired: { b: ['a'] } };
      judge.errors({ b: 1 }, dependent, 'a (dependentRequired) Give\\nit');
    });

    it('words an undefined property that it describes', () => {
      for (const schema of [
        { properties },
        { patternProperties: { a } },
        { additionalProperties: a },
      ]) {
        const closed = { ...schema, undefinedProperties: false };
        judge.errors({ a: undefined }, closed, 'a (undefinedProperties) Give\\nit');
      }
    });

    it("words a missing argument, and is the error's reason exactly as written", () => {
      judge.define('name', a);
      for (const schema of [{ ...a, required: true }, judge.required(a), 'name']) {
        const error = thrownBy(judge.create({ validate: [schema] }, function take(a) {}));
        expect(error).to.include({
          reason: 'Give\nit',
          message: 'take(): argument 1 (a): Give\\nit',
        });
      }
    });
  });
}
