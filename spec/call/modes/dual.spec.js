const { expect } = require('chai');
const sinon = require('sinon');
const {
  calledBack,
  escaping,
  expectFailure,
  rejectionOf,
  settle,
} = require('../../support/outcomes');
const { onBothPaths, qualify } = require('../../support/paths');

const { create, optional } = qualify;

const wrap = (options, body = (...values) => values) => create({ type: 'dual', ...options }, body);

onBothPaths('dual mode', () => {
  it('calls back later and returns undefined', async () => {
    const callback = sinon.spy();
    expect(wrap({})(1, callback)).to.equal(undefined);
    expect(callback.called).to.equal(false);
    await settle();
    expect(callback.args).to.eql([[null, [1]]]);
  });

  it('does not count the callback', async () => {
    expect(await calledBack(wrap({ length: 1 }), 1)).to.eql([null, [1]]);
    expectFailure((await calledBack(wrap({ length: 1 })))[0], 'ARITY', /at least 1, received 0/);
  });

  it('takes a trailing undefined beyond the slots for no argument', async () => {
    expect(await wrap({ length: 1 })(1, undefined)).to.eql([1]);
    expect(await wrap({ validate: ['number'] })(1, undefined)).to.eql([1]);
    expect(await wrap({ length: 1 })(undefined)).to.eql([undefined]);
  });

  it('leaves a function in a slot with a function schema', async () => {
    const wrapper = wrap({ validate: ['array', 'function?'] });
    expect(await wrapper([], String)).to.eql([[], String]);
    expect(await calledBack(wrapper, [], String)).to.eql([null, [[], String]]);
  });

  it('leaves one in a required slot that accepts it, and asks that slot once', async () => {
    const accepts = sinon.spy(() => true);
    expect(await wrap({ validate: [accepts] })(String)).to.eql([String]);
    expect(accepts.callCount).to.equal(1);
    expect(await calledBack(wrap({ validate: [optional(accepts)] }))).to.eql([null, []]);
    expectFailure((await calledBack(wrap({ validate: ['string'] })))[0], 'ARGUMENT');
  });

  it('calls a function back that an asynchronous check of its slot refuses', async () => {
    const wrapper = wrap({ validate: [async (value) => value === String] });
    expect(await wrapper(String)).to.eql([String]);
    const callback = sinon.spy();
    expect(await wrapper(callback)).to.equal(undefined);
    await settle();
    expect(callback.callCount).to.equal(1);
    expectFailure(callback.args[0][0], 'ARGUMENT', /received undefined$/);
  });

  it('calls back with what that check rejects with', async () => {
    const crash = new Error('in the check');
    const wrapper = wrap({ validate: ['string', () => Promise.reject(crash)] });
    const work = async () => expect(await calledBack(wrapper, 1)).to.eql([crash]);
    expect(await escaping('unhandledRejection', work)).to.eql([]);
  });

  it('judges the slot that placement would give the function', async () => {
    const wrapper = wrap({ defaults: 'right', validate: ['string?', 'function'] });
    expect(await wrapper(String)).to.eql([undefined, String]);
  });

  it('rejects with a falsy reason, but calls back with an Error', async () => {
    const wrapper = wrap({}, () => Promise.reject(null));
    expect(await rejectionOf(wrapper())).to.equal(null);
    expect((await calledBack(wrapper))[0]).to.be.instanceOf(Error);
  });

  it('lets what the callback throws be an uncaught exception', async () => {
    const broken = sinon.stub().throws(new Error('in the callback'));
    expect(await escaping('uncaughtException', () => wrap({})(broken))).to.have.length(1);
    expect(broken.callCount).to.equal(1);
  });
});
