const util = require('node:util');
const { expect } = require('chai');
const sinon = require('sinon');
const {
  calledBack,
  escaping,
  expectFailure,
  rejectionOf,
  thrownBy,
} = require('../support/outcomes');
const { onBothPaths, qualify } = require('../support/paths');

const { create, invariant, signatureOf, union } = qualify;

const wrap = (options, body) => create({ type: 'async', promisify: true, ...options }, body);

onBothPaths('promisify', () => {
  const validate = ['string', { type: 'object', default: { flag: 'r' } }];
  const read = (path, options, callback) => {
    setImmediate(callback, path === 'absent' ? 'ENOENT' : null, `${path} ${options.flag}`, 'more');
    return 'handle';
  };

  it("gives a call without a callback a promise of the callback's first value", async () => {
    const wrapper = wrap({ validate, returns: 'string' }, read);
    const promises = [
      wrapper('a'),
      wrapper('b', { flag: 'w' }),
      wrapper('c', undefined, undefined),
    ];
    expect(await Promise.all(promises)).to.eql(['a r', 'b w', 'c r']);
    expect(await rejectionOf(wrapper('absent'))).to.equal('ENOENT');
  });

  it('leaves a call with a callback as it is', async () => {
    const wrapper = wrap({ validate }, read);
    expect(wrapper('a', () => {})).to.equal('handle');
    expect(await calledBack(wrapper, 'a')).to.eql([null, 'a r', 'more']);
    expect(await util.promisify(wrapper)('a')).to.equal('a r');
  });

  it("rejects with a failure, a bad result, or the body's throw or rejection", async () => {
    expectFailure(await rejectionOf(wrap({ validate }, read)(5)), 'ARGUMENT');
    expectFailure(await rejectionOf(wrap({ validate, returns: 'null' }, read)('a')), 'RESULT');
    const own = new Error('own');
    expect(await rejectionOf(wrap({}, sinon.stub().throws(own))())).to.equal(own);
    expect(await rejectionOf(wrap({}, sinon.stub().rejects(own))())).to.equal(own);
  });

  it('rejects, and never throws, where the body throws after it has called back', async () => {
    const own = new Error('own');
    for (const sent of [own, null]) {
      const wrapper = wrap({}, (callback) => {
        callback(sent);
        throw own;
      });
      const call = async () => expect(await rejectionOf(wrapper())).to.equal(own);
      expect(await escaping('unhandledRejection', call)).to.eql([]);
    }
  });

  it("names the callback's own slot where the body breaks its signature", async () => {
    const callback = { type: 'function', signature: { validate: ['any', 'string'] } };
    const wrapper = wrap({ validate: ['number', callback] }, (number, done) => done(null, number));
    expect((await rejectionOf(wrapper(1))).message).to.include('in a call of argument 2 (done)');
  });

  it("sends a union's failure to a callback that only a later member saw", async () => {
    const each = wrap({ validate: ['number', 'function'], max: 3 }, sinon.stub());
    const find = create({ type: 'async', validate: ['boolean'] }, sinon.stub());
    const [error] = await calledBack(union(each, find), 'neither');
    expectFailure(error, 'NO_OVERLOAD');
    expectFailure(await rejectionOf(union(each, find)('neither')), 'NO_OVERLOAD');
  });

  it("throws the caller's failure under throwSync", () => {
    expectFailure(
      thrownBy(() => wrap({ validate, throwSync: true }, read)(5)),
      'ARGUMENT',
    );
  });

  it('counts the arguments as if the callback had been given', async () => {
    const wrapper = wrap({ min: 2, max: 3, validate }, read);
    expect(await wrapper('a')).to.equal('a r');
    expectFailure(await rejectionOf(wrapper()), 'ARITY', /at least 1, received 0/);
    for (const limited of [wrapper, wrap({ validate }, read)]) {
      expectFailure(await rejectionOf(limited('a', {}, 5)), 'ARITY', /at most 2, received 3/);
    }
  });

  it('leaves a function to the required slot that names its type', async () => {
    const map = wrap({ validate: ['array', 'function'] }, (list, change, done) =>
      done(null, list.map(change)),
    );
    expect(await map([1], String)).to.eql(['1']);
    expect(await calledBack(map, [1], String)).to.eql([null, ['1']]);
  });

  it('awaits a check, and does not ask its own callback to pass a schema', async () => {
    const wrapper = wrap({ validate: [async (text) => text === 'a', () => false] }, (text, done) =>
      done(null, text),
    );
    expect(await wrapper('a')).to.equal('a');
    expectFailure(await rejectionOf(wrapper('b')), 'ARGUMENT');
  });

  it('works in a union, and under an invariant', async () => {
    const echo = (schema) => wrap({ validate: [schema] }, (value, done) => done(null, schema));
    const either = union(echo('string'), echo('number'));
    expect(await either(1)).to.equal('number');
    expectFailure(await rejectionOf(either(null)), 'NO_OVERLOAD');
    class Stock {
      count = 0;
    }
    Stock.prototype.take = wrap({}, function (done) {
      setImmediate(() => done(null, this.count--));
    });
    const Checked = invariant((stock) => stock.count >= 0)(Stock);
    expectFailure(await rejectionOf(new Checked().take()), 'INVARIANT');
  });

  it('shows in signatureOf, where the callback is optional', () => {
    const { promisify, parameters } = signatureOf(wrap({ validate }, read));
    expect([promisify, parameters.at(-1)]).to.eql([
      true,
      { name: 'callback', required: false, schema: 'function' },
    ]);
  });

  it("is a definition error outside 'async' mode", () => {
    for (const type of [undefined, 'basic', 'promise', 'dual']) {
      expectFailure(
        thrownBy(() => wrap({ type }, read)),
        'DEFINITION',
        /options\.promisify needs type: 'async'/,
      );
    }
  });
});
