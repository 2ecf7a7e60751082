const { expect } = require('chai');
const sinon = require('sinon');
const { inEachMode } = require('../support/modes');
const { escaping, expectFailure, thrownBy, warningsOf } = require('../support/outcomes');
const { onBothPaths, qualify } = require('../support/paths');

class StoreError extends Error {
  name = 'StoreError';
}

const topFrame = (error) => error.stack.split('\n')[1];

onBothPaths('makeError', () => {
  let makeError, own;
  beforeEach(() => {
    makeError = sinon.spy((failure) => new StoreError(failure.reason));
    own = qualify.instance({ makeError });
  });

  inEachMode((wrap) => {
    it("gives the error that is routed in a failure's place, after onError has seen that", async () => {
      const onError = sinon.spy();
      const { error } = await wrap({ validate: ['string'], onError }, String, own)(5);
      expect(error)
        .to.be.instanceOf(StoreError)
        .and.include({ message: 'must be a string, received a number' });
      expect(onError.calledBefore(makeError)).to.equal(true);
      expect(expectFailure(makeError.args[0][0], 'ARGUMENT')).to.equal(onError.args[0][0]);
    });

    it('gets the value that failed, and the arguments as the caller wrote them', async () => {
      const options = { defaults: 'right', validate: [{ default: 1 }, { items: 'string' }] };
      await wrap(options, String, own)([5]);
      await wrap({ ...options, returns: 'string' }, () => 7, own)(['a']);
      await wrap({ ...options, pre: () => false }, String, own)(['b']);
      const seen = makeError.args.map(([, { value, args }]) => [value, args[0]]);
      expect(seen).to.eql([
        [[5], [5]],
        [7, ['a']],
        [undefined, ['b']],
      ]);
    });

    it('has what it throws routed once, and is not asked where nothing is routed', async () => {
      const broken = sinon.stub().throws(new RangeError('own'));
      const owner = qualify.instance({ makeError: broken });
      expect((await wrap({ min: 3 }, String, owner)()).error).to.be.instanceOf(RangeError);
      await wrap({ min: 3, enforce: false, onError() {} }, String, owner)();
      expect(broken.callCount).to.equal(1);
    });

    it('loses no failure by returning nothing, or a promise', async () => {
      const call = (made) => wrap({ min: 3 }, String, qualify.instance({ makeError: made }))();
      expectFailure((await call(() => undefined)).error, 'ARITY');
      const work = async () => expectFailure((await call(() => Promise.reject(1))).error, 'ARITY');
      const unhandled = await escaping('unhandledRejection', async () => {
        expect(await warningsOf(work)).to.have.length(1);
      });
      expect(unhandled).to.eql([]);
    });
  });

  it("has the caller's line on top of its error's stack", () => {
    function makeError() {
      return new StoreError('refused');
    }
    const wrapper = qualify.instance({ makeError }).create({ min: 1 }, String);
    const error = thrownBy(function caller() {
      wrapper();
    });
    expect(error.stack).to.match(/^StoreError: refused\n/);
    expect(topFrame(error)).to.match(/at caller /);
  });

  it('may give a frozen error, or no error at all', () => {
    for (const made of [Object.freeze(new StoreError()), { code: 400 }, 'refused']) {
      const wrapper = qualify.instance({ makeError: () => made }).create({ min: 1 }, String);
      expect(thrownBy(wrapper)).to.equal(made);
    }
  });

  it('reaches unions, obligations and invariants', () => {
    const member = own.create({ min: 1 }, String);
    for (const work of [
      own.union(member),
      qualify.union(member),
      own.obligate('string'),
      () => new (own.invariant(() => false)(class {}))(),
    ]) {
      expect(thrownBy(work)).to.be.instanceOf(StoreError);
    }
  });

  it('is a setting of instance() alone, and must be a function', () => {
    for (const owner of [qualify, own]) {
      expectFailure(
        thrownBy(() => owner.configure({ makeError })),
        'DEFINITION',
        /of instance\(\) alone/,
      );
    }
    expectFailure(
      thrownBy(() => qualify.instance({ makeError: 1 })),
      'DEFINITION',
      /must be a function/,
    );
  });
});

onBothPaths('makeError, for a broken postcondition', () => {
  it('gets the result as its value', () => {
    const makeError = (failure, { value }) => new Error(`bad result ${value}`);
    const double = qualify.instance({ makeError }).create({ post: () => false }, (one) => one * 2);
    expect(() => double(2)).to.throw('bad result 4');
  });
});
