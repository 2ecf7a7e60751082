const vm = require('node:vm');
const { expect } = require('chai');
const sinon = require('sinon');
const { z } = require('zod');
const {
  calledBack,
  escaping,
  expectFailure,
  settle,
  thrownBy,
  warningsOf,
} = require('../../support/outcomes');
const { onBothPaths, qualify } = require('../../support/paths');

const { create, optional } = qualify;

const wrap = (options, body) => create({ type: 'async', name: 'load', ...options }, body);
const throwing = (thrown) => () => {
  throw thrown;
};

onBothPaths('async mode', () => {
  let callback;
  beforeEach(() => (callback = sinon.spy()));

  it('sends a failure to the callback after the wrapper has returned', async () => {
    expect(wrap({ validate: ['string'] }, () => 1)(5, callback)).to.equal(undefined);
    expect(callback.called).to.equal(false);
    await settle();
    expect(callback.args).to.have.length(1);
    expectFailure(callback.args[0][0], 'ARGUMENT');
  });

  it('sends what the body throws there too', async () => {
    wrap({}, throwing('text'))(callback);
    expect(callback.called).to.equal(false);
    await settle();
    expect(callback.args).to.eql([['text']]);
  });

  it('sends a bad result in place of the result', async () => {
    const results = await calledBack(wrap({ returns: 'string' }, (done) => done(null, 5, 6)));
    expect(results).to.have.length(1);
    expectFailure(
      results[0],
      'RESULT',
      'load(): callback value must be a string, received a number',
    );
  });

  it('returns what the body returned', () => {
    const handle = {};
    expect(wrap({}, () => handle)(callback)).to.equal(handle);
  });

  it('throws where there is no callback, whatever the settings', () => {
    for (const options of [
      {},
      { enforce: false },
      { disabled: true },
      { validate: [undefined, { type: 'function' }] },
    ]) {
      const error = thrownBy(() => wrap(options, callback)('a'));
      expectFailure(
        error,
        'NO_CALLBACK',
        'load(): the last argument must be a callback function, received a string',
      );
    }
    expectFailure(thrownBy(wrap({}, callback)), 'NO_CALLBACK', /received no arguments$/);
    expect(callback.called).to.equal(false);
  });

  it('behaves as basic without an optional callback', async () => {
    for (const schema of ['function?', optional(Function)]) {
      const wrapper = wrap({ validate: ['number', schema], returns: 'number' }, (n, done) =>
        done ? done(null, n) : n || 'a',
      );
      expect([wrapper(1), wrapper(1, undefined), await calledBack(wrapper, 2)]).to.eql([
        1,
        1,
        [null, 2],
      ]);
      expectFailure(
        thrownBy(() => wrapper('a')),
        'ARGUMENT',
      );
      expectFailure(
        thrownBy(() => wrapper(1, 'a')),
        'ARGUMENT',
        /argument 2 \(done\) must be a function/,
      );
      expectFailure(
        thrownBy(() => wrapper(0)),
        'RESULT',
      );
    }
    const lenient = wrap({ validate: ['function?'], nullAsMissing: true }, (done) => done);
    expect(lenient(null)).to.equal(undefined);
  });

  it('checks the callback against its own schema', async () => {
    const wrapper = wrap({ validate: [(done) => done.length === 2] }, (done) => done());
    expectFailure((await calledBack(wrapper))[0], 'ARGUMENT', /argument 1 \(done\)/);
  });

  it("passes the body's call on at once, with its this, arguments and return value", () => {
    const receiver = {};
    const answering = sinon.spy(() => 'answer');
    expect(
      wrap({ returns: 'number' }, (done) => done.call(receiver, null, 1, 2))(answering),
    ).to.equal('answer');
    expect([answering.args, answering.thisValues]).to.eql([[[null, 1, 2]], [receiver]]);
    expect(answering.thisValues[0]).to.equal(receiver);
    wrap({}, (done) => done())(callback);
    expect(callback.args).to.eql([[]]);
  });

  it('passes a truthy error as it is, past returns and post', async () => {
    const wrapper = wrap({ returns: 'string', post: () => false }, (done) => done('ENOENT', 5));
    expect(await calledBack(wrapper)).to.eql(['ENOENT', 5]);
  });

  it('checks each callback argument with asyncValidate', async () => {
    const wrapper = wrap({ asyncValidate: [Error, 'number', 'string'] }, (results, done) =>
      done(...results),
    );
    const failure = new Error('real');
    expect(await calledBack(wrapper, [null, 1, 'a'])).to.eql([null, 1, 'a']);
    expect(await calledBack(wrapper, [failure, 'unchecked'])).to.eql([failure, 'unchecked']);
    expectFailure((await calledBack(wrapper, [null, 1]))[0], 'RESULT', /callback argument 3/);
    const [error] = await calledBack(wrapper, ['text']);
    expect(
      expectFailure(error, 'RESULT', /callback argument 1 must be an instance of Error/).cause,
    ).to.equal('text');
  });

  it("hands a Standard Schema's output to the callback", async () => {
    const wrapper = wrap(
      { asyncValidate: [undefined, z.coerce.string(), z.number().default(7)] },
      (done) => done(null, 1),
    );
    expect(await calledBack(wrapper)).to.eql([null, '1', 7]);
  });

  it("sends a native promise's rejection to the callback, from any realm", async () => {
    expect(await calledBack(wrap({}, async () => throwing('own')()))).to.eql(['own']);
    expect(await calledBack(wrap({}, () => vm.runInNewContext('Promise.reject("far")')))).to.eql([
      'far',
    ]);
  });

  it('touches no other thenable', () => {
    const then = sinon.spy();
    for (const result of [{ then }, { then, [Symbol.toStringTag]: 'Promise' }, null])
      wrap({}, () => result)(callback);
    expect(then.called).to.equal(false);
  });

  it('turns a falsy thrown value or reason into an Error', async () => {
    for (const falsy of [undefined, null, 0, '']) {
      for (const body of [throwing(falsy), () => Promise.reject(falsy)]) {
        const [error] = await calledBack(wrap({}, body));
        expect(error).to.be.instanceOf(Error).and.have.own.property('cause', falsy);
      }
    }
  });

  it('neither swallows what the callback throws nor feeds it back', async () => {
    const broken = sinon.spy(throwing(new Error('in the callback')));
    expect(() => wrap({}, (done) => done())(broken)).to.throw('in the callback');
    const uncaught = await escaping('uncaughtException', () => wrap({ min: 2 }, () => {})(broken));
    expect(uncaught.map(({ message }) => message)).to.eql(['in the callback']);
    expect(broken.callCount).to.equal(2);
  });

  it('does not swallow what the body throws or rejects with after calling back', async () => {
    expect(thrownBy(() => wrap({}, (done) => throwing('late')(done()))(callback))).to.equal('late');
    const body = async (done) => throwing('later')(done(await null));
    expect(await escaping('unhandledRejection', () => void wrap({}, body)(callback))).to.eql([
      'later',
    ]);
    expect(callback.callCount).to.equal(2);
  });

  it("throws the caller's failures under throwSync, and still sends the body's", async () => {
    const wrapper = wrap({ throwSync: true, validate: ['string'] }, throwing('own'));
    expectFailure(
      thrownBy(() => wrapper(1, callback)),
      'ARGUMENT',
    );
    expect(await calledBack(wrapper, 'a')).to.eql(['own']);
    expect(callback.called).to.equal(false);
  });

  describe('a second call of the callback', () => {
    const twice = (done) => [done(null, 1), done(null, 'two')];

    it('is dropped, seen by onError each time, and shown as a warning once', async () => {
      const onError = sinon.spy();
      const wrapper = wrap({ onError }, twice);
      const warnings = await warningsOf(() => [wrapper(callback), wrapper(callback)]);
      expect(callback.args).to.eql([
        [null, 1],
        [null, 1],
      ]);
      expect([warnings.length, onError.callCount]).to.eql([1, 2]);
      expectFailure(
        warnings[0],
        'CALLBACK_TWICE',
        'load(): the callback was called more than once',
      );
    });

    it('gives one warning without onError too, or shows what onError threw', async () => {
      const wrapper = wrap({}, twice);
      expect(await warningsOf(() => [wrapper(callback), wrapper(callback)])).to.have.length(1);
      const own = new Error('own');
      expect(await warningsOf(() => wrap({ onError: throwing(own) }, twice)(callback))).to.eql([
        own,
      ]);
    });

    it('is thrown into the body under once: true', () => {
      expectFailure(
        thrownBy(() => wrap({ once: true }, twice)(callback)),
        'CALLBACK_TWICE',
      );
      expect(callback.callCount).to.equal(1);
    });

    it('is passed on, and checked, under once: false', () => {
      wrap({ once: false, returns: 'number' }, twice)(callback);
      expect(callback.args[0]).to.eql([null, 1]);
      expectFailure(callback.args[1][0], 'RESULT');
    });

    it('keeps its turn behind a result whose check takes longer', async () => {
      const returns = (value) => value !== 1 || settle().then(() => true);
      wrap({ once: false, returns }, twice)(callback);
      await settle().then(settle);
      expect(callback.args).to.eql([
        [null, 1],
        [null, 'two'],
      ]);
    });

    it('is passed on under disabled and enforce: false', async () => {
      const onError = sinon.spy();
      const settings = [
        { disabled: true },
        { enforce: false, onError },
        { enforce: false, once: true, onError },
      ];
      const warnings = await warningsOf(() =>
        settings.forEach((options) => wrap(options, twice)(callback)),
      );
      expect([callback.callCount, onError.callCount, warnings.length]).to.eql([6, 2, 0]);
    });

    it("is no failure where the first delivery was the body's throw", async () => {
      const body = (done) => throwing('own')(setImmediate(done, null, 1));
      expect(await warningsOf(() => wrap({ once: true }, body)(callback))).to.eql([]);
      await settle();
      expect(callback.args).to.eql([['own']]);
    });
  });
});
