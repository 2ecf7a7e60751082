const { expect } = require('chai');
const { escaping, expectFailure, thrownBy } = require('../../support/outcomes');
const { onBothPaths, qualify } = require('../../support/paths');

const { create } = qualify;

onBothPaths('basic mode', () => {
  it('returns the result itself', () => {
    const result = {};
    expect(create({ returns: 'object' }, () => result)()).to.equal(result);
  });

  it('throws what the body throws', () => {
    const body = () => {
      throw 'text';
    };
    expect(thrownBy(create({ returns: 'string' }, body))).to.equal('text');
  });

  it('throws a bad result, and blames the function', () => {
    const error = thrownBy(create({ name: 'size', returns: 'number' }, () => NaN));
    expectFailure(error, 'RESULT', 'size(): returned value must be a number, received NaN');
    expect(error.blame).to.equal('function');
    expect(error).not.to.have.property('index');
  });

  it('refuses undefined as the result of a JSON Schema', () => {
    expectFailure(thrownBy(create({ returns: { type: 'string' } }, () => {})), 'RESULT');
    expect(create({ returns: { type: 'string', required: false } }, () => {})()).to.equal(
      undefined,
    );
  });

  it('refuses a promise that would slip past returns or post, and leaves no rejection', async () => {
    const unhandled = await escaping('unhandledRejection', () => {
      for (const options of [{ returns: 'object' }, { returns: 'number' }, { post: () => true }]) {
        const error = thrownBy(create(options, () => Promise.reject(new Error('late'))));
        expectFailure(error, 'RESULT', /use type: 'promise'$/);
      }
    });
    expect(unhandled).to.eql([]);
  });

  it('returns a promise that is asked for, or not looked at', () => {
    const promise = Promise.resolve();
    expect(create({ returns: Promise, post: () => true }, () => promise)()).to.equal(promise);
    expect(create({ max: 0 }, () => promise)()).to.equal(promise);
  });

  it('is the mode of an async generator', () => {
    expect(create({}, async function* () {})()[Symbol.toStringTag]).to.equal('AsyncGenerator');
  });

  it("never takes a check's promise for a pass", async () => {
    const late = () => Promise.reject(new Error('late'));
    const unhandled = await escaping('unhandledRejection', () => {
      for (const options of [
        { validate: [late] },
        { pre: late },
        { returns: late },
        { post: late },
        { validate: [{ items: late }] },
      ]) {
        const error = thrownBy(() => create(options, () => 1)([1]));
        expect(expectFailure(error, 'ASYNC_CHECK').blame).to.equal('function');
      }
    });
    expect(unhandled).to.eql([]);
  });

  it('does not call a predicate by the name of the option that holds it', () => {
    const wrapper = create({ returns: (text) => text !== '' }, String);
    expect(thrownBy(() => wrapper('')).message).to.match(/must satisfy its predicate,/);
  });
});
