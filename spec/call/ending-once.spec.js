const { expect } = require('chai');
const sinon = require('sinon');
const {
  calledBack,
  escaping,
  expectFailure,
  rejectionOf,
  settle,
  thrownBy,
  warningsOf,
} = require('../support/outcomes');
const { onBothPaths, qualify } = require('../support/paths');

const { create } = qualify;

/** Hands a callback on `turns` times, a turn at a time, and returns the last guard. */
function handOn(turns, options, callback) {
  const wrappers = options.map((own) =>
    create({ type: 'async', validate: ['integer'], ...own }, (turn, guard) => guard),
  );
  let guard = callback;
  for (let turn = 0; turn < turns; turn++) guard = wrappers[turn % wrappers.length](turn, guard);
  return guard;
}

onBothPaths('a callback that is handed on', () => {
  it("arrives once after 100,000 turns, with each wrapper's result checks applied", async () => {
    let checks = 0;
    const poll = create(
      { type: 'async', validate: ['integer'], returns: 'string', post: () => ++checks },
      (left, callback) =>
        queueMicrotask(() => (left ? poll(left - 1, callback) : callback(null, 'done'))),
    );
    const callback = sinon.spy();
    poll(100_000, callback);
    await settle();
    expect([callback.args, checks]).to.eql([[[null, 'done']], 100_001]);
  });

  it('is called at once, with its this, and gives the body its return value or throw', () => {
    const [receiver, answering] = [{}, sinon.stub().returns('answer')];
    const options = [{}, { returns: 'number' }];
    expect(handOn(20_000, options, answering).call(receiver, null, 1, 2)).to.equal('answer');
    expect([answering.args, answering.firstCall.thisValue]).to.eql([[[null, 1, 2]], receiver]);
    const guard = handOn(20_000, options, sinon.stub().throws(new Error('own')));
    expect(() => guard(null, 1)).to.throw('own');
    expect(handOn(1, options, answering)()).to.equal('answer');
  });

  it('gets the failure of a wrapper deep in the chain', () => {
    const callback = sinon.spy();
    const post = { 'is not turn 5000': (result, [turn]) => turn !== 5000 };
    handOn(20_000, [{ post }], callback)(null, 1);
    expect(callback.args).to.have.length(1);
    expectFailure(callback.args[0][0], 'POSTCONDITION');
  });

  it('passes wrappers that give it a signature, or await a check', async () => {
    const callback = sinon.spy();
    const validate = ['integer', { type: 'function', signature: { max: 2 } }];
    handOn(6000, [{ validate }], callback)(null, 1);
    handOn(6000, [...Array(150).fill({}), { returns: async () => true }], callback)(null, 2);
    await settle();
    expect(callback.args).to.eql([
      [null, 1],
      [null, 2],
    ]);
  });

  it('keeps the order of calls that a callback makes meanwhile, under once: false', () => {
    const seen = [];
    const guard = handOn(500, [{ once: false }], (error, value) => {
      if (value === 1) [guard(null, 2), guard(null, 3)].forEach((answer) => seen.push(answer));
      return `got ${value}`;
    });
    seen.push(guard(null, 1));
    expect(seen).to.eql(['got 2', 'got 3', 'got 1']);
  });
});

onBothPaths('a rejection whose reason the callback has got', () => {
  const reason = new Error('not found');
  function find(callback) {
    const promise = Promise.reject(reason);
    promise.catch(callback);
    return promise;
  }
  async function outcomeOf(wrapper) {
    const callback = sinon.spy();
    const unhandled = await escaping('unhandledRejection', () => void wrapper(callback));
    return { unhandled, errors: callback.args.map(([error]) => error.cause ?? error) };
  }
  const wrap = (body, options) => create({ type: 'async', ...options }, body);

  it('is not raised again', async () => {
    const inner = wrap(async (callback) => Promise.reject(reason), { asyncValidate: [Error] });
    for (const wrapper of [
      wrap(find),
      wrap(wrap(find)),
      wrap(wrap(find, { asyncValidate: ['string'] })),
      wrap(async (callback) => await inner(callback)),
    ]) {
      expect(await outcomeOf(wrapper)).to.eql({ unhandled: [], errors: [reason] });
    }
  });

  it('is not raised again where the body called back before it returned', async () => {
    const body = async (callback) => {
      callback(reason);
      throw reason;
    };
    for (const wrapper of [wrap(body), wrap(wrap(body)), wrap(body, { pre: async () => true })]) {
      expect(await outcomeOf(wrapper)).to.eql({ unhandled: [], errors: [reason] });
    }
    expect(await rejectionOf(wrap(body)(() => {}))).to.equal(reason);
  });

  it('is not raised again behind several failures, or an error from makeError', async () => {
    const own = new Error('own');
    const throws = [RangeError];
    const inner = qualify
      .instance({ makeError: () => own })
      .create({ type: 'async', throws }, find);
    expect(await outcomeOf(wrap(inner))).to.eql({ unhandled: [], errors: [own] });
    const { unhandled } = await outcomeOf(wrap(wrap(wrap(find, { throws }), { throws })));
    expect(unhandled).to.eql([]);
  });

  it("reaches the callback through an inner wrapper's throws", async () => {
    for (const listed of [RangeError, async () => false]) {
      const inner = wrap(async () => Promise.reject(reason), { throws: [listed] });
      for (const wrapper of [wrap(inner), wrap(wrap(inner)), wrap(async (done) => inner(done))]) {
        const callback = sinon.spy();
        expect(await escaping('unhandledRejection', () => void wrapper(callback))).to.eql([]);
        expect(callback.callCount).to.equal(1);
        expectFailure(callback.args[0][0], 'THROWN');
      }
    }
  });

  it('leaves another reason to the caller, where the body called back before it returned', async () => {
    const wrapper = wrap(async (callback) => {
      callback(reason);
      throw 'other';
    });
    expect(await outcomeOf(wrapper)).to.eql({ unhandled: ['other'], errors: [reason] });
    const handled = () => wrapper(() => {}).catch(() => {});
    expect(await escaping('unhandledRejection', handled)).to.eql([]);
  });

  it("does not cover an inner wrapper's error that comes as a second call", async () => {
    const inner = wrap(async () => Promise.reject(reason));
    const body = (callback) => {
      queueMicrotask(() => callback('first'));
      return inner(callback);
    };
    let dropped;
    await warningsOf(async () => (dropped = await outcomeOf(wrap(body))));
    expect(dropped).to.eql({ unhandled: [reason], errors: ['first'] });
    const passed = await outcomeOf(wrap(body, { once: false }));
    expect(passed).to.eql({ unhandled: [], errors: ['first', reason] });
  });

  it('does not cover another reason', async () => {
    const body = async (callback) => {
      callback(await reason);
      throw 'other';
    };
    expect(await outcomeOf(wrap(body))).to.eql({ unhandled: ['other'], errors: [reason] });
  });
});

onBothPaths('a promise from onError', () => {
  it('is not waited for, and its rejection is a warning', async () => {
    const down = new Error('the log server is down');
    for (const onError of [() => Promise.reject(down), () => ({ then: (_, fail) => fail(down) })]) {
      const wrapper = create({ validate: ['string'], onError }, async (text) => text);
      const twice = create({ type: 'async', enforce: false, onError }, (done) => done(done()));
      const work = async () => {
        expectFailure(await rejectionOf(wrapper(1)), 'ARGUMENT');
        twice(() => {});
      };
      const unhandled = await escaping('unhandledRejection', async () => {
        expect(await warningsOf(work)).to.eql([down, down]);
      });
      expect(unhandled).to.eql([]);
    }
  });
});

onBothPaths('a promise from old', () => {
  it("is refused in 'basic' mode, and marked as handled", async () => {
    const then = sinon.spy();
    for (const old of [() => Promise.reject(new Error('down')), () => ({ then })]) {
      const wrapper = create({ old, post: () => true }, () => expect.fail('the body ran'));
      const work = () => expectFailure(thrownBy(wrapper), 'ASYNC_CHECK', /the check of old/);
      expect(await escaping('unhandledRejection', work)).to.eql([]);
    }
    expect(then.args[0][1]).to.be.a('function');
  });

  it('is awaited elsewhere, whatever kind of thenable it is', async () => {
    const post = sinon.spy(() => true);
    const options = { old: () => ({ then: (resolve) => resolve('before') }), post };
    await create(options, async () => 1)();
    await calledBack(create({ type: 'async', ...options }, (done) => done(null, 1)));
    expect(post.args.map(([, , old]) => old)).to.eql(['before', 'before']);
  });
});

onBothPaths('a default beside a check that waits', () => {
  it('is one object for the conditions and the body', async () => {
    const validate = ['string?', { type: 'object', default: {} }];
    const pre = async (name, options) => (options.user = 'ada');
    const who = create({ validate, pre }, async (name, options) => options.user);
    const same = create(
      { validate, old: async (name, options) => options, post: (result, _, old) => result === old },
      async (name, options) => options,
    );
    expect([await who(), await who('a'), await same(), await same()]).to.eql([
      'ada',
      'ada',
      {},
      {},
    ]);
  });
});

onBothPaths("the promise that stands in for the body's", () => {
  class Request extends Promise {
    #retries = 2;
    get retries() {
      return this.#retries;
    }
    set retries(count) {
      this.#retries = count;
    }
    json() {
      return this.then(JSON.parse);
    }
  }
  const wrap = (body, options) => create({ type: 'promise', returns: 'string', ...options }, body);

  it('has its own members', async () => {
    const [child, cancel] = [{}, sinon.spy()];
    const original = Object.assign(Promise.resolve('a'), { child, cancel });
    for (const wrapper of [
      wrap(() => original),
      wrap(
        wrap(() => original),
        { type: 'dual' },
      ),
    ]) {
      const promise = wrapper();
      promise.cancel('why');
      expect(promise).to.be.instanceOf(Promise).and.not.equal(original);
      expect([promise.child === child, 'child' in promise, await promise]).to.eql([
        true,
        true,
        'a',
      ]);
      expect(cancel.lastCall.args).to.eql(['why']);
      expect(cancel.lastCall.thisValue).to.equal(original);
    }
  });

  it("has a subclass's members, which reach its private state", async () => {
    for (const returns of ['string', undefined]) {
      const promise = wrap(() => Request.resolve('[1]'), { returns })();
      promise.retries++;
      promise.note = 'own';
      expect([promise.retries, promise.note, await promise.json()]).to.eql([3, 'own', [1]]);
    }
  });

  it('never has its then, catch or finally, which would skip the checks', async () => {
    const skip = () => expect.fail('the check was skipped');
    const thenable = { then: (resolve) => resolve(5), catch: skip, finally: skip, size: 1 };
    const promise = wrap(() => thenable)();
    expect(promise.size).to.equal(1);
    expectFailure(await promise.finally(() => {}).catch((error) => error), 'RESULT');
  });

  it('is no stray rejection where the caller waits for what a member gives', async () => {
    const wrapper = wrap(() => Request.reject('refused'));
    const work = async () => expect(await rejectionOf(wrapper().json())).to.equal('refused');
    expect(await escaping('unhandledRejection', work)).to.eql([]);
    expect(await escaping('unhandledRejection', () => void wrapper())).to.eql(['refused']);
  });
});
