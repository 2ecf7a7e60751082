const { promisify } = require('node:util');
const { expect } = require('chai');
const sinon = require('sinon');
const {
  calledBack,
  escaping,
  expectFailure,
  rejectionOf,
  settle,
  thrownBy,
} = require('../support/outcomes');
const { onBothPaths, qualify } = require('../support/paths');

const { create, optional } = qualify;

function done() {}
function getKey() {}

/** What the body gets, with the guard as `'callback'`. */
function placed(options, ...values) {
  const isGuard = (value) => typeof value === 'function' && ![done, getKey].includes(value);
  const body = (...all) => all.map((value) => (isGuard(value) ? 'callback' : value));
  return create({ type: 'async', ...options }, body)(...values);
}

onBothPaths('an optional callback', () => {
  const validate = ['string', 'string|function', 'function?'];

  it('is not the function that a required slot needs', () => {
    for (const defaults of ['left', 'right', 'match']) {
      expect(placed({ defaults, validate }, 'a', getKey)).to.eql(['a', getKey]);
      expect(placed({ defaults, validate }, 'a', getKey, undefined)).to.eql([
        'a',
        getKey,
        undefined,
      ]);
      expect(placed({ defaults, validate }, 'a', getKey, done)).to.eql(['a', getKey, 'callback']);
      expect(placed({ defaults, validate }, 'a', 'b', done)).to.eql(['a', 'b', 'callback']);
    }
  });

  it('is told from such a slot by type under match', async () => {
    const options = { defaults: 'match', validate: ['string?', Function, 'function?'] };
    expect(placed(options, 'a', getKey)).to.eql(['a', getKey]);
    expect(placed(options, getKey, done)).to.eql([undefined, getKey, 'callback']);
    const wrapper = create({ type: 'async', ...options }, done);
    expectFailure((await calledBack(wrapper, 'a', 5))[0], 'ARGUMENT');
  });

  it('is not claimed by a slot that is optional, or merely lets a function through', async () => {
    const wrapper = create({ type: 'async', validate: ['string', 'any', 'function?'] }, done);
    expectFailure((await calledBack(wrapper, 'a'))[0], 'ARGUMENT', /argument 2 is required/);
    for (const schema of ['function?', { type: 'function', default: getKey }, undefined]) {
      const [, , last] = placed({ validate: ['string', schema, 'function?'] }, 'a', done);
      expect(last).to.equal('callback');
    }
  });

  it('is still the last function where it is required', async () => {
    const wrapper = create({ type: 'async', validate: ['string', 'string|function'] }, (a, b, c) =>
      c(),
    );
    expectFailure((await calledBack(wrapper, 'a'))[0], 'ARGUMENT', /argument 2/);
  });

  it('makes the message name asyncValidate where it is left out and returns fails', () => {
    const save = (options) =>
      create({ type: 'async', validate: ['function?'], ...options }, (callback) => {
        callback?.(null, 1);
      });
    expectFailure(thrownBy(save({ returns: 'integer' })), 'RESULT', /undefined; .*asyncValidate/);
    expect(save({ asyncValidate: [Error, 'integer'] })()).to.equal(undefined);
  });
});

onBothPaths('an undefined after the callback', () => {
  it("is no argument where the function stands in the callback's slot", () => {
    for (const last of [[], ['function?']]) {
      const options = { max: 2, validate: ['any', ...last] };
      expect(placed(options, 1, done, undefined, undefined)).to.eql([1, 'callback']);
    }
  });

  it('is no argument where the slot refuses a function', () => {
    const unreadable = optional((value) => value.trim() !== '');
    for (const defaults of ['left', 'right', 'match']) {
      for (const schema of ['object?', optional((value) => value > 1), unreadable]) {
        const options = { defaults, max: 2, validate: [schema] };
        expect(placed(options, done, undefined)).to.eql([undefined, 'callback']);
      }
    }
    const listed = { validate: ['string', 'function?'], rest: 'number' };
    expect(placed(listed, 'a', 1, done, undefined)).to.eql(['a', 1, 'callback']);
  });

  it('stays where the function may be an argument', () => {
    for (const defaults of ['left', 'right', 'match']) {
      for (const schema of ['function', 'any', undefined]) {
        const call = () => placed({ defaults, max: 2, validate: [schema] }, getKey, undefined);
        expectFailure(thrownBy(call), 'NO_CALLBACK');
      }
    }
    const listed = { validate: ['string', 'function?'], rest: 'any' };
    expect(placed(listed, 'a', getKey, undefined)).to.eql(['a', getKey, undefined]);
  });

  it("runs the slot's check once, and leaves no promise of it unhandled", async () => {
    const accepts = sinon.spy(() => true);
    expect(placed({ validate: [accepts, 'function?'] }, getKey, undefined)).to.eql([
      getKey,
      undefined,
    ]);
    expect(accepts.callCount).to.equal(1);
    const call = () => placed({ validate: [() => Promise.reject(1)] }, getKey, undefined);
    const work = () => expectFailure(thrownBy(call), 'NO_CALLBACK');
    expect(await escaping('unhandledRejection', work)).to.eql([]);
  });

  it('does not count for min', async () => {
    const callback = sinon.spy();
    create({ type: 'async', min: 2, validate: ['object?'] }, done)(callback, undefined);
    await settle();
    expectFailure(callback.args[0][0], 'ARITY', /at least 2, received 1/);
  });
});

onBothPaths("a null for a 'dual' call's callback", () => {
  const dual = (options) =>
    create({ type: 'dual', validate: ['string'], ...options }, (...all) => all);

  it('is no argument under nullAsMissing', async () => {
    expect(await dual({ max: 1, nullAsMissing: true })('a', null)).to.eql(['a']);
    expect(await dual({ rest: 'number', nullAsMissing: true })('a', 1, null)).to.eql(['a', 1]);
  });

  it('is an argument otherwise, and where rest takes it', async () => {
    expectFailure(await rejectionOf(dual({ max: 1 })('a', null)), 'ARITY');
    expect(await dual({ rest: 'any', nullAsMissing: true })('a', null)).to.eql(['a', null]);
  });
});

onBothPaths('one argument too many', () => {
  const validate = ['string', 'object?'];
  const errorOf = async (options, body) =>
    (await calledBack(create({ type: 'async', ...options }, body), 'a', {}, {}))[0];

  it('never lands in the parameter that the body names for its callback', async () => {
    const body = (path, options, callback) => callback();
    for (const options of [
      { validate },
      {},
      { validate, defaults: 'none', max: 9 },
      { validate, defaults: 'right' },
      { validate, rest: 'object', max: 9 },
    ]) {
      expectFailure(await errorOf(options, body), 'ARITY', /at most 3, received 4$/);
    }
    expectFailure(await errorOf({ validate }, create({ min: 1 }, body)), 'ARITY');
  });

  it('does not land there where an optional callback is left out', () => {
    const options = { type: 'async', validate: ['string', 'function?'], rest: 'object' };
    const call = () => create(options, (path, callback) => {})('a', {});
    expectFailure(thrownBy(call), 'ARITY', /at most 1, received 2$/);
  });

  it('is refused where only a comment, a text or a property says "arguments"', async () => {
    function body(path, options, callback) {
      // The arguments are in order.
      callback(options.arguments && 'bad arguments');
    }
    expectFailure(await errorOf({ validate }, body), 'ARITY');
  });

  it('is not found in a good call of a body that leaves its callback unnamed', () => {
    const options = { type: 'async', defaults: 'none', validate: ['string', 'function?'] };
    expect(create(options, (message) => message)('sent', () => {})).to.equal('sent');
  });

  it('passes where the body reads its arguments through eval', async () => {
    function body(path, options, callback) {
      eval('arguments')[3]('seen');
    }
    expect(await errorOf({ validate }, body)).to.equal('seen');
  });

  it('passes where the body can see it, or its source does not tell', async () => {
    function listing(path, options, callback) {
      arguments[3]('seen');
    }
    function afterSlash(path, options, callback) {
      [...arguments][6 / 2]('seen');
    }
    function sloppy(path, options, callback) {
      sloppy.arguments[3]('seen');
    }
    expect(await errorOf({ validate }, sloppy)).to.equal('seen');
    const afterDefault = (path, options, extra = /./, ...others) => others[0]('seen');
    const dual = create({ type: 'dual' }, (path, options, unused) => Promise.reject('seen'));
    for (const body of [listing, afterSlash, listing.bind(), (a, b, ...c) => c[1]('seen'), dual]) {
      expect(await errorOf({ validate }, body)).to.equal('seen');
    }
    expect(await errorOf({}, afterDefault)).to.equal('seen');
  });
});

onBothPaths("the guard's length", () => {
  const lengthsSeenBy = (body, options) =>
    [() => {}, (value) => {}, (a, b, c) => {}].map((callback) =>
      create({ type: 'async', validate: ['string'], ...options }, body)('a', callback),
    );

  it("is the callback's where the body reads it", () => {
    const bodies = [
      (word, callback) => callback.length,
      (word, callback) => callback?.length,
      (word, callback) => callback['length'],
      (...all) => all.at(-1).length,
      function (word, callback) {
        const answer = callback || done;
        return answer.length;
      },
      function (word, callback) {
        const { length } = callback;
        return length;
      },
      function () {
        const callback = arguments[arguments.length - 1];
        return callback.length;
      },
    ];
    for (const body of bodies) expect(lengthsSeenBy(body)).to.eql([0, 1, 3]);
  });

  it('is so through a second wrapper, and under a signature', () => {
    const body = (word, callback) => callback.length;
    expect(lengthsSeenBy(create({ type: 'async' }, body))).to.eql([0, 1, 3]);
    const validate = ['string', { type: 'function', signature: { max: 2 } }];
    expect(lengthsSeenBy(body, { validate })).to.eql([0, 1, 3]);
  });
});

onBothPaths('util.promisify of a function whose callback takes no error', () => {
  it('checks the other arguments, and does not ask for the callback', async () => {
    const isOpen = (shop, listener) => listener(shop === 'bakery');
    isOpen[promisify.custom] = (shop) => new Promise((resolve) => isOpen(shop, resolve));
    for (const options of [{}, { length: 2 }, { defaults: 'right' }]) {
      const promised = promisify(create({ validate: ['string', 'function'], ...options }, isOpen));
      expect(await promised('bakery')).to.equal(true);
      expectFailure(await rejectionOf(promised(5)), 'ARGUMENT');
    }
  });
});
