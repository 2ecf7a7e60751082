const { expect } = require('chai');
const sinon = require('sinon');
const { inEachMode } = require('../support/modes');
const { calledBack, expectFailure, thrownBy } = require('../support/outcomes');
const { onBothPaths, qualify } = require('../support/paths');

const { create, instance, optional } = qualify;

const taking = (signature) => ({ type: 'function', signature });
const numeric = taking({ validate: ['number'], returns: 'number' });
const blameOf = (error) => `${error.code.slice(12)} ${error.blame}`;

onBothPaths('a function with a signature', () => {
  inEachMode((wrap) => {
    it('swaps blame as an argument', async () => {
      const call = wrap({ validate: [numeric, 'any'] }, (change, value) => change(value));
      expect(await call(Math.abs, -1)).to.eql({ value: 1 });
      expect(blameOf((await call(Math.abs, 'a')).error)).to.equal('ARGUMENT function');
      const { error } = await call(String, 1);
      expectFailure(
        error,
        'RESULT',
        'subject(), in a call of argument 1: returned value must be a number, received a string',
      );
      expect(error).to.include({ blame: 'caller', index: 0, functionName: 'subject' });
    });

    it('keeps blame as a result', async () => {
      const { value } = await wrap({ returns: numeric }, () => (number) => number || 'zero')();
      expect([() => value('a'), () => value(0)].map(thrownBy).map(blameOf)).to.eql([
        'ARGUMENT caller',
        'RESULT function',
      ]);
    });
  });

  it('is found behind a name, a reference and a branch', () => {
    const own = instance();
    own.define('numeric', numeric);
    const schemas = [
      'numeric|null',
      { $ref: 'numeric' },
      { type: ['numeric', 'null'] },
      { $ref: '#/$defs/change', $defs: { change: numeric } },
      { $ref: '#/$defs/a~1b%20c', $defs: { 'a/b c': numeric } },
      { $id: 'urn:change', $ref: '#change', $defs: { any: { ...numeric, $anchor: 'change' } } },
      { anyOf: ['null', optional(numeric)] },
      { allOf: ['numeric?'] },
    ];
    for (const schema of schemas) {
      const wrapper = own.create({ validate: [schema] }, (change) => change('a'));
      expect(blameOf(thrownBy(() => wrapper(Math.abs)))).to.equal('ARGUMENT function');
    }
    const twice = () => own.create({ validate: [{ anyOf: [numeric, taking({})] }] }, String);
    expectFailure(thrownBy(twice), 'DEFINITION', /more than one signature/);
  });

  it('swaps again at each level', () => {
    const run = create({ validate: [taking({ validate: [numeric] }), 'any'] }, (use, inner) =>
      use(inner),
    );
    expect(blameOf(thrownBy(() => run((inner) => inner('a'), Math.abs)))).to.equal(
      'ARGUMENT caller',
    );
    expect(blameOf(thrownBy(() => run((inner) => inner(1), String)))).to.equal('RESULT function');
  });

  it('gets the same wrapper again, so that on and off agree', () => {
    const handlers = new Set();
    const on = create({ validate: [numeric] }, (handler) => handlers.add(handler));
    const off = create({ validate: [{ ...numeric }] }, (handler) => handlers.delete(handler));
    on(Math.abs);
    const [wrapped] = handlers;
    on(wrapped);
    expect([handlers.size, wrapped === Math.abs, wrapped.name]).to.eql([1, false, 'abs']);
    expect(off(Math.abs)).to.equal(true);
  });

  it('may be left out, come in rest, or describe its own kind', () => {
    expect(create({ validate: [optional(numeric)] }, (change) => change)()).to.equal(undefined);
    expectFailure(
      thrownBy(() => create({ rest: numeric }, (first, second) => second('a'))(String, String)),
      'ARGUMENT',
    );
    const signature = { validate: ['number'] };
    signature.returns = taking(signature);
    const chain = create(signature, function next() {
      return next;
    });
    expectFailure(
      thrownBy(() => chain(1)(2)(3)('a')),
      'ARGUMENT',
    );
  });

  it('may be the callback, or one of its arguments', async () => {
    const described = create({ type: 'async', validate: [taking({ max: 2 })] }, (done) =>
      done(null, 1, 2),
    );
    expect(blameOf((await calledBack(described))[0])).to.equal('ARITY function');
    const giving = create({ type: 'async', asyncValidate: [undefined, numeric] }, (done) =>
      done(null, Math.abs),
    );
    const [, given] = await calledBack(giving);
    expect(blameOf(thrownBy(() => given('a')))).to.equal('ARGUMENT caller');
  });

  it("sends a later call that breaks the callback's signature to the callback", async () => {
    const validate = [taking({ validate: ['null', 'number'] })];
    const answer = (value) =>
      create({ type: 'async', validate }, (done) => setImmediate(done, null, value));
    expect(await calledBack(answer(1))).to.eql([null, 1]);
    expect(blameOf((await calledBack(answer('a')))[0])).to.equal('ARGUMENT function');
  });

  it('never feeds a callback with a signature what it threw', () => {
    const callback = sinon.stub().throws(new RangeError());
    const wrapper = create({ type: 'async', validate: [taking({})] }, (done) => done());
    expect(() => wrapper(callback)).to.throw(RangeError);
    expect(callback.callCount).to.equal(1);
  });

  it('checks and blames as before once it has been called many times', () => {
    const own = instance();
    const calling = (name) =>
      own.create({ name, validate: [numeric, 'any'] }, (change, value) => change(value));
    const [first, second] = [calling('first'), calling('second')];
    const onError = sinon.spy();
    const lenient = own.create({ validate: [numeric], enforce: false, onError }, (change) =>
      change('1'),
    );
    const change = (value) => value || 'no number';
    for (let call = 1; call < 1200; call++) expect(first(change, call)).to.equal(call);
    expect(thrownBy(() => first(change, '1'))).to.include({
      code: 'ERR_QUALIFY_ARGUMENT',
      blame: 'function',
    });
    expect(thrownBy(() => second(change, 0)).message).to.match(
      /^second\(\), in a call of argument 1/,
    );
    expect([lenient(change), onError.called]).to.eql(['1', true]);
    expect(thrownBy(() => first(change, 0))).to.include({ blame: 'caller', functionName: 'first' });
  });

  it("follows its owner's settings", () => {
    const onError = sinon.spy();
    const run = (change) => change('1');
    expect(create({ validate: [numeric], enforce: false, onError }, run)(Number)).to.equal(1);
    expect(create({ validate: [numeric], disabled: true }, run)(Number)).to.equal(1);
    expect(onError.callCount).to.equal(1);
  });

  it('is a definition error where the signature cannot apply to the function', () => {
    const wrapper = create({ validate: [taking({ defaults: 'right' })] }, () => {});
    expectFailure(
      thrownBy(() => wrapper((a = 1) => a)),
      'DEFINITION',
      /signature\.max is needed/,
    );
  });
});
