const { expect } = require('chai');
const sinon = require('sinon');
const { z } = require('zod');
const { inEachMode } = require('../support/modes');
const {
  calledBack,
  escaping,
  expectFailure,
  rejectionOf,
  thrownBy,
} = require('../support/outcomes');
const { onBothPaths, qualify } = require('../support/paths');

const { create, instance, signatureOf } = qualify;

const raise = (thrown) => {
  throw thrown;
};

onBothPaths('throws', () => {
  const coded = { type: 'object', required: ['code'], properties: { code: { const: 'ENOENT' } } };
  const throws = [RangeError, coded, z.literal('text')];
  const bug = new TypeError('x is not a function');

  inEachMode((wrap, type) => {
    it('lets a result and each listed error pass as it is', async () => {
      expect(await wrap({ throws }, () => 1)()).to.eql({ value: 1 });
      for (const error of [
        new RangeError(),
        Object.assign(new Error(), { code: 'ENOENT' }),
        'text',
      ]) {
        expect((await wrap({ throws }, raise)(error)).error).to.equal(error);
      }
    });

    it('blames the function for any other, which is the cause', async () => {
      for (const list of [throws, []]) {
        const { error } = await wrap({ throws: list }, raise)(bug);
        expectFailure(error, 'THROWN', /an instance of TypeError, which "throws" does not list$/);
        expect(error).to.include({ blame: 'function', cause: bug });
      }
      expectFailure((await wrap({ throws }, raise)(undefined)).error, 'THROWN');
    });

    it("lets the wrapper's own failures pass, and not an inner wrapper's", async () => {
      const options = { throws, validate: ['integer'], returns: 'string' };
      expectFailure((await wrap(options, () => 1)()).error, 'ARGUMENT');
      expectFailure((await wrap(options, () => 1)(1)).error, 'RESULT');
      const inner = create({ min: 9 }, String);
      expectFailure(
        expectFailure((await wrap({ throws }, inner)()).error, 'THROWN').cause,
        'ARITY',
      );
      const validate = [{ type: 'function', signature: { returns: 'number' } }, 'null'];
      expectFailure(
        (await wrap({ throws, validate }, (given) => given())(String, null)).error,
        'RESULT',
      );
    });

    it('routes the original under enforce: false, and under disabled', async () => {
      const onError = sinon.spy();
      for (const options of [{ enforce: false }, { disabled: true }]) {
        expect((await wrap({ throws, onError, ...options }, raise)(bug)).error).to.equal(bug);
      }
      expect(onError.args.map(([{ code }]) => code)).to.eql(['ERR_QUALIFY_THROWN']);
    });

    it('awaits a check wherever that can be done', async () => {
      const call = wrap({ throws: [async (error) => error === 'known'] }, raise);
      const [known, other] = [await call('known'), await call(bug)];
      if (type !== 'basic') expect(known.error).to.equal('known');
      expect(
        expectFailure(other.error, type === 'basic' ? 'ASYNC_CHECK' : 'THROWN').cause,
      ).to.equal(bug);
    });
  });

  it("checks a callback's error, and the rejection of an 'async' body", async () => {
    const wrapper = create({ type: 'async', throws }, (error, done) =>
      setImmediate(done, error, 1),
    );
    expect(await calledBack(wrapper, 'text')).to.eql(['text', 1]);
    expectFailure((await calledBack(wrapper, bug))[0], 'THROWN', /: called back with an instance/);
    const rejecting = create({ type: 'async', throws }, async (done) => raise(bug));
    expectFailure((await calledBack(rejecting))[0], 'THROWN');
  });

  it('does not check what the callback throws, or raise a rejection that it has replaced', async () => {
    expect(
      thrownBy(() => create({ type: 'async', throws }, (done) => done())(() => raise(bug))),
    ).to.equal(bug);
    const both = create({ type: 'async', throws }, async (done) =>
      raise([done(await bug), bug][1]),
    );
    expect(await escaping('unhandledRejection', () => calledBack(both))).to.eql([]);
  });

  it('lets a failure pass that comes up through a call of the same wrapper', () => {
    for (const owner of [qualify, instance({ makeError: () => bug })]) {
      const count = owner.create({ throws, validate: ['integer'] }, (left) => count(left / 2));
      expect(thrownBy(() => count(4)).code).not.to.equal('ERR_QUALIFY_THROWN');
    }
  });

  it("checks what an iterator's next throws under yields, and not what is thrown into it", async () => {
    const wrapper = create({ throws, yields: 'number' }, function* () {
      yield raise(bug);
    });
    expectFailure(
      thrownBy(() => wrapper().next()),
      'THROWN',
    );
    expect(thrownBy(() => wrapper().throw(bug))).to.equal(bug);
    const pages = create({ throws, yields: 'number' }, async function* () {
      yield raise(bug);
    });
    expectFailure(await rejectionOf(pages().next()), 'THROWN');
  });

  it("does not let a promise carry its rejection past it in 'basic' mode", () => {
    expectFailure(
      thrownBy(create({ throws }, () => Promise.reject(bug))),
      'RESULT',
      /type: 'promise'/,
    );
    const define = () => create({ type: 'basic', throws }, async () => {});
    expectFailure(thrownBy(define), 'DEFINITION', /options\.throws cannot check an async body/);
  });

  it('raises no rejection again that reached the callback inside the failures of inner wrappers', async () => {
    const own = instance({ makeError: (failure) => new Error(failure.reason) });
    const wrap = (body) => own.create({ type: 'async', throws }, body);
    function failsBothWays(callback) {
      const promise = Promise.reject(bug);
      promise.catch(callback);
      return promise;
    }
    const callback = sinon.fake();
    const strays = await escaping('unhandledRejection', async () => {
      wrap(wrap(wrap(failsBothWays)))(callback);
      await new Promise(setImmediate);
    });
    expect([strays, callback.callCount]).to.eql([[], 1]);
  });

  it('shows in signatureOf, and must be a list of schemas', () => {
    expect(signatureOf(create({ throws: [RangeError, 'string'] }, raise)).throws).to.eql([
      { instanceof: 'RangeError' },
      'string',
    ]);
    expectFailure(
      thrownBy(() => create({ throws: Error }, raise)),
      'DEFINITION',
      /options\.throws must be an array/,
    );
    expectFailure(
      thrownBy(() => create({ throws: ['strng'] }, raise)),
      'DEFINITION',
      /options\.throws\[0\]/,
    );
  });
});

onBothPaths('throws, as an iterator is closed', () => {
  const options = { yields: 'number', throws: [RangeError] };
  const own = new Error('own');
  const close = () => {
    throw own;
  };

  it('covers what the body throws in answer to return or throw', async () => {
    function* rows() {
      try {
        yield 1;
      } finally {
        close();
      }
    }
    for (const key of ['return', 'throw']) {
      const iterator = create(options, rows)();
      iterator.next();
      expect(thrownBy(() => iterator[key]('sent'))).to.include({ cause: own });
      const later = create(options, async function* () {
        yield* rows();
      })();
      await later.next();
      expectFailure(await rejectionOf(later[key]('sent')), 'THROWN');
    }
  });
});
