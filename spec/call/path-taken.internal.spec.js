// A broken fast path often hands the call to the plain one, and so still gives the right outcome.
const { inspect } = require('node:util');
const { expect } = require('chai');
const sinon = require('sinon');
const yup = require('yup');
const { z } = require('zod');
const { instance, optional, prepare } = require('qualify');
const calls = require('../../lib/call/call');
const { Dispatcher } = require('../../lib/call/generated/dispatcher');
const { rejectionOf, settle } = require('../support/outcomes');
const { attempt, shown } = require('./scenarios');

const CALLBACK = Symbol('the callback');
const aFunction = () => {};
const isPositive = (value) => value > 0;
const FILLED = { type: 'number', default: 7 };
const MADE = { type: 'number', makeDefault: () => 7 };
const CHECKED_CALLBACK = optional({ type: 'function', allOf: [() => true] });
const UNKNOWN = { $ref: 'not-defined' };
const times = (count, value) => Array(count).fill(value);

/** Answers 1, through the function that it gets last if its options have the type `'async'`. */
const bodyFor = ({ type }, log) =>
  function (...values) {
    log.push(['body', shown(values)]);
    if (type === 'async' && typeof values.at(-1) === 'function')
      return void values.at(-1)(null, 1, 'a');
    return type === 'promise' || type === 'dual' ? Promise.resolve(1) : 1;
  };

/** A wrapper for options, or a union for a list of them, in which `undefined` is a bare function. */
function subjectOf(given, { create, union }, log) {
  if (!Array.isArray(given)) return create(given, bodyFor(given, log));
  const member = (options, index) => {
    const body = bodyFor(options ?? {}, { push: (event) => log.push([index, event]) });
    return options ? create(options, body) : body;
  };
  return union(...given.map(member));
}

/** What the second of two equal calls does, and whether any of it ran on the plain path. */
async function observe(given, values, settings) {
  const log = [];
  const subject = subjectOf(given, instance(settings), log);
  const callback = (...results) => void log.push(['called back', shown(results)]);
  async function call() {
    const all = values.map((value) => (value === CALLBACK ? callback : value));
    const [how, outcome] = attempt(() => subject.apply(1, all));
    log.push([how, shown(outcome), shown(await Promise.resolve(outcome).catch((error) => error))]);
    await settle();
  }
  await call();
  const plain = sinon.spy(calls, 'Call');
  await call().finally(() => plain.restore());
  return { log, path: plain.called ? 'plain' : 'generated' };
}

const ASYNC = { type: 'async' };
const DUAL = { type: 'dual' };
const MATCH = { defaults: 'match' };
const OPTIONAL = { ...ASYNC, validate: ['number', 'function?'] };
const only = (...validate) => ({ max: validate.length, validate });
const TEXT = only('string');

/** Rows of options, the calls that stay on the generated path, and those that must leave it. */
const WRAPPERS = [
  [
    { validate: ['number'], returns: 'number' },
    [[1], [1, 2, 3], times(32, 1)],
    [['a'], times(33, 1)],
  ],
  [{ validate: [isPositive, z.coerce.string()], returns: z.coerce.string() }, [[1, 1]], [[0, 1]]],
  [{ validate: ['number', z.number().optional()] }, [[1]], []],
  [{ validate: ['number', z.number().default(1)] }, [[1, 1]], [[1]]],
  [{ validate: [FILLED], nullAsMissing: true }, [[], [null]], []],
  [{ rest: 'number', last: ['string'] }, [[...times(4, 1), 'a']], [[1]]],
  [{ type: 'promise', returns: 'number', post: isPositive }, [[]], []],
  [{ validate: [UNKNOWN] }, [], [[1]]],
  [{ old: () => 1, post: isPositive, disabled: true }, [[]], []],
  [{ validate: ['number'], disabled: true }, [['a']], []],
  [{ validate: [FILLED], disabled: true }, [[]], []],
  [{ validate: ['number?', 'string'], defaults: 'right', disabled: true }, [['a']], []],
  [{ validate: [z.coerce.string()], disabled: true }, [], [[1]]],
  [{ returns: z.coerce.string(), disabled: true }, [], [[]]],
  [{ type: 'promise', returns: z.coerce.string(), disabled: true }, [], [[]]],
  [{ validate: ['number?'], rest: 'string', defaults: 'right' }, [[1, 'a']], []],

  [{ ...ASYNC, asyncValidate: ['null', 'number', 'string'] }, [[CALLBACK]], [[]]],
  [{ ...ASYNC, returns: z.coerce.string() }, [[CALLBACK]], []],
  [{ ...ASYNC, returns: z.coerce.string(), disabled: true }, [], [[CALLBACK]]],
  [{ ...ASYNC, asyncValidate: ['null', z.coerce.string()] }, [], [[CALLBACK]]],
  [{ ...ASYNC, asyncValidate: ['null', 'undefined'] }, [], [[CALLBACK]]],
  [{ ...ASYNC, promisify: true, validate: ['number?'] }, [[], [1], [1, CALLBACK]], []],
  [
    OPTIONAL,
    [[1], [1, undefined], [1, CALLBACK]],
    [
      [1, 2],
      [1, undefined, undefined],
    ],
  ],
  [{ ...OPTIONAL, rest: 'number' }, [[1, 2]], [[1, 2, undefined]]],
  [{ ...ASYNC, validate: [CHECKED_CALLBACK], pre: () => false }, [], [[], [CALLBACK]]],
  [{ ...ASYNC, validate: [CHECKED_CALLBACK], rest: 'any', pre: () => false }, [], [[]]],
  [{ ...ASYNC, validate: [CHECKED_CALLBACK], promisify: true, pre: () => false }, [], [[]]],
  [{ ...ASYNC, validate: ['function?'] }, [[]], []],
  [{ returns: { type: ['number', 'function'], signature: {} } }, [[]], []],

  [
    { ...DUAL, validate: times(3, 'number') },
    [
      [1, 1, 1],
      [1, 1, 1, CALLBACK],
      [1, 1, 1, undefined],
    ],
    [],
  ],
  [{ ...DUAL, validate: ['function', 'number?'] }, [[aFunction, CALLBACK]], [[aFunction]]],
  [{ ...DUAL, validate: ['number', 'any'] }, [], [[1, aFunction]]],
  [{ ...DUAL, validate: ['string|function?'] }, [['a']], [[aFunction]]],
  [{ ...DUAL, validate: [{ type: ['any', 'undefined'] }] }, [], [[aFunction]]],
  [{ ...DUAL, validate: ['number', 'number', 'function?'] }, [], [[1, 1, aFunction]]],
  [{ ...DUAL, rest: 'any', last: ['any', 'any', 'number|function'] }, [], [[1, 1, 1, aFunction]]],
  [{ ...DUAL, validate: ['any'], rest: 'any', last: ['number?'] }, [], [[1, undefined]]],
  [{ ...DUAL, ...MATCH, validate: ['number?', 'string?'] }, [], [[1, undefined]]],
  [{ ...DUAL, ...MATCH, validate: [undefined, 'number?'] }, [], [[aFunction]]],
  [{ ...DUAL, validate: [{}] }, [[1]], [[aFunction]]],
  [{ ...ASYNC, ...MATCH, validate: [optional(isPositive), 'string?'] }, [['a', CALLBACK]], []],
  [{ ...ASYNC, validate: [CHECKED_CALLBACK], rest: 'any', pre: () => true }, [[]], []],
  [{ ...DUAL, validate: ['any?'], rest: 'any', last: ['number?'] }, [], [[undefined]]],
  [{ ...DUAL, validate: ['number?', 'number?'] }, [[undefined], [1, undefined]], []],
  [{ ...DUAL, rest: 'any', last: ['string', 'number'] }, [['a', 1, CALLBACK]], []],
  [
    { ...DUAL, rest: 'any', last: ['function', 'number', 'function'] },
    [],
    [[aFunction, 1, aFunction]],
  ],
  [{ ...DUAL, ...MATCH, validate: ['number?', 'string?'] }, [['a', CALLBACK]], [['a', undefined]]],
  [{ ...DUAL, ...MATCH, validate: ['number?', 'function?'] }, [[1]], [[aFunction]]],
  [{ ...DUAL, ...MATCH, validate: ['number?'], rest: 'function' }, [], [[aFunction]]],

  [{ ...MATCH, validate: ['number?', 'string?', 'array?'] }, [[], [1], ['a'], ['a', []]], [[null]]],
  [
    { ...MATCH, validate: [{ type: 'number', required: false }, 'string'] },
    [[undefined, 'a']],
    [[1, undefined]],
  ],
  [{ ...MATCH, validate: ['number?', undefined, 'string'] }, [[null, 'a']], []],
  [
    { ...MATCH, validate: ['number?'], rest: 'string' },
    [
      ['a', 'b'],
      [1, 'a'],
    ],
    [['a', undefined]],
  ],
  [{ ...MATCH, validate: [FILLED, 'string?'] }, [['a']], []],
  [{ ...MATCH, validate: [MADE, 'string?'] }, [], [['a']]],
  [{ ...MATCH, validate: ['string?', isPositive] }, [[1], ['a', 1]], [[-1]]],
  [
    { ...MATCH, validate: [optional(isPositive), 'string?'], nullAsMissing: true },
    [['a'], [null, 'a'], [undefined]],
    [],
  ],
  [{ ...MATCH, validate: [optional(async () => false), 'string?'] }, [], [['a']]],
  [
    { ...MATCH, ...DUAL, validate: [{ type: 'number', allOf: [isPositive] }] },
    [[1]],
    [[1, CALLBACK]],
  ],
  [{ ...MATCH, validate: ['string?'], rest: isPositive }, [[1, 1]], [[-1]]],
  [
    { ...MATCH, validate: ['number?'], rest: 'string', last: ['null'] },
    [],
    [
      [1, 'a'],
      [1, null],
    ],
  ],
  [{ ...MATCH, validate: times(6, 'number?') }, [[1, 1, 1]], []],
  [
    { ...MATCH, validate: [...times(9, 'number?'), ...times(3, 'string?')] },
    [[1, 1, 1]],
    [['a', 'a', 'a']],
  ],
];

const UNIONS = [
  [
    [TEXT, only('number'), only('number', 'number')],
    [['a'], [1], [1, 1]],
    [[null], []],
  ],
  [[{ length: 2 }, { length: 1 }], [[1], [1, 1]], []],
  [[TEXT, undefined], [['a'], [1]], []],
  [
    [
      { ...TEXT, context: 'string' },
      { ...TEXT, context: 'number' },
    ],
    [['a']],
    [],
  ],
  [[only('string', 'number'), only('string', 'number?')], [['a']], []],
  [[only('string', FILLED), TEXT], [['a']], []],
  [[{ ...only('number?', 'string'), defaults: 'right' }, TEXT], [['a']], []],
  [
    [
      { ...ASYNC, validate: ['string', 'function'] },
      { ...ASYNC, validate: ['number'] },
    ],
    [
      ['a', CALLBACK],
      [1, CALLBACK],
    ],
    [],
  ],
  [[{ ...OPTIONAL, validate: ['string', 'function?'] }, OPTIONAL], [[1], ['a']], []],
  [[TEXT, only(isPositive), only('number')], [['a'], [1], [-1]], [[null]]],
  [[only(async () => false), TEXT], [], [['a']]],
  [[{ pre: async () => false }, TEXT], [], [['a']]],
  [[only(z.number().default(1)), only()], [[1]], [[]]],
  [[{ ...TEXT, disabled: true }, only('number')], [['a'], [1]], []],
  [[{ ...TEXT, disabled: true, old: () => 1, post: () => true }, TEXT], [], [['a']]],
  [[{ ...TEXT, pre: () => false }, TEXT], [['a']], []],
  [[{ ...ASYNC, validate: [{ type: 'function', const: aFunction }] }, ASYNC], [[CALLBACK]], []],
  [[only('string', undefined), TEXT], [['a']], []],
  [[{ args: { maxItems: 0 } }, TEXT], [['a']], []],
  [[{ ...MATCH, validate: ['number?', 'string?'] }, only('null')], [['a']], [[null]]],
  [[only(MADE), TEXT], [], [[], ['a']]],
  [[only(UNKNOWN), TEXT], [], [['a']]],
];

describe('the path that a call takes', () => {
  const written = (value) => inspect(value, { breakLength: Infinity, compact: true, depth: 3 });

  for (const [given, generated, plain] of [...WRAPPERS, ...UNIONS]) {
    for (const [path, all] of Object.entries({ generated, plain })) {
      for (const values of all) {
        const subject = JSON.stringify(given, function (key, value) {
          if (this[key] instanceof z.ZodType) return 'zod';
          return typeof value === 'function' ? value.name : value;
        });
        it(`is the ${path} one for ${written(values)} under ${subject}`, async () => {
          const { log } = await observe(given, values, { codegen: false });
          expect(await observe(given, values, {})).to.eql({ log, path });
        });
      }
    }
  }
});

describe('the generated path', () => {
  afterEach(() => sinon.restore());

  it('forwards any number of arguments under disabled', () => {
    const wrapper = instance({ disabled: true }).create({ length: 1 }, () => {});
    [1, 2].forEach((value) => wrapper(value));
    const plain = sinon.spy(calls, 'Call');
    wrapper(...times(20, 1));
    expect(plain.called).to.equal(false);
  });

  it("takes a union's first call only where each member is prepared", () => {
    const { create, union } = instance({});
    const plain = sinon.spy(calls, 'Call');
    const isPlainAtFirst = (prepared) => {
      const members = [TEXT, TEXT].map((options) => create(options, () => {}));
      members.slice(0, prepared).forEach((member) => prepare(member));
      plain.resetHistory();
      union(...members, () => {})('a');
      return plain.called;
    };
    expect([1, 2].map(isPlainAtFirst)).to.eql([true, false]);
  });

  it('lets no rest schema see a slot that placement skipped', () => {
    const rest = sinon.fake.returns(true);
    const options = { defaults: 'right', validate: ['number'], rest };
    const wrapper = instance({}).create(options, (first, second, third) => third);
    expect([1, 2].map(() => wrapper(1, 'a'))).to.eql(['a', 'a']);
    expect(rest.args).to.eql([['a'], ['a']]);
  });

  it('takes a call whose rest schema describes a named parameter', () => {
    const wrapper = instance({}).create({ rest: 'number' }, (first) => first);
    prepare(wrapper);
    const plain = sinon.spy(calls, 'Call');
    expect([wrapper(1), plain.called]).to.eql([1, false]);
  });

  it('tells a check whether its promise could be awaited', async () => {
    for (const [type, answer] of [
      ['basic', true],
      ['promise', Promise.resolve(true)],
    ]) {
      const test = sinon.fake.returns(answer);
      const wrapper = instance({}).create({ type, validate: [yup.number().test(test)] }, () => 1);
      prepare(wrapper);
      test.resetHistory();
      expect([await wrapper(1), test.callCount]).to.eql([1, 1]);
    }
  });

  it('has a line of its own for each likely call, which needs no dispatcher', () => {
    const { create, union } = instance({});
    const hasLine = (wrapper, values, call = () => wrapper(...values)) => {
      [1, 2].forEach(call);
      const runnerOf = sinon.spy(Dispatcher.prototype, 'runnerOf');
      call();
      runnerOf.restore();
      return !runnerOf.called;
    };
    const Made = create({}, class {});
    const variadic = create({ rest: 'any', last: ['any'] }, aFunction);
    expect([
      hasLine(create({ ...DUAL, validate: times(3, 'any') }, aFunction), [1, 1, 1, aFunction]),
      hasLine(variadic, times(5, 1)),
      hasLine(union(create(TEXT, aFunction)), ['a']),
      hasLine(Made, [], () => new Made()),
      hasLine(variadic, times(6, 1)),
      hasLine(create({ validate: times(3, 'any') }, aFunction), times(4, 1)),
    ]).to.eql([true, true, true, true, false, false]);
  });

  it('takes a call with new, of a class or a function, in basic mode', () => {
    const plain = sinon.spy(calls, 'Call');
    const isPlain = ([type, body]) => {
      const Made = instance({}).create({ type, validate: ['number'] }, body);
      prepare(Made);
      [1, 2].forEach((value) => new Made(value));
      const { called } = plain;
      plain.resetHistory();
      return called;
    };
    const bodies = [
      ['basic', class {}],
      ['basic', function () {}],
      ['promise', class {}],
    ];
    expect(bodies.map(isPlain)).to.eql([false, false, true]);
  });

  it('takes a call of a union with new, and gives the body its own new.target', () => {
    const { create, union } = instance({});
    class Made {
      constructor() {
        this.target = new.target;
      }
    }
    const Either = union(create(TEXT, Made), create(only('number'), Made));
    class Derived extends Either {}
    prepare(Either);
    const plain = sinon.spy(calls, 'Call');
    const targets = [new Either(1), new Either('a'), new Derived(1)].map(({ target }) => target);
    expect([plain.called, targets]).to.eql([false, [Made, Made, Derived]]);
  });

  it('takes a call whose callback has a signature, once that signature is hot', () => {
    const validate = [{ type: 'function', signature: { validate: ['null'] } }];
    const wrapper = instance({}).create({ ...ASYNC, validate }, (done) => done(null));
    for (let call = 0; call < 501; call++) wrapper(aFunction);
    const [plain, callback] = [sinon.spy(calls, 'Call'), sinon.spy()];
    wrapper(callback);
    expect([plain.called, callback.args]).to.eql([false, [[null]]]);
  });

  it('tests an argument once where that test has chosen its slot', () => {
    const get = sinon.fake.returns(1);
    const validate = ['number?', { type: 'object', required: ['size'] }];
    const wrapper = instance({}).create({ ...MATCH, validate }, () => {});
    prepare(wrapper);
    wrapper(Object.defineProperty({}, 'size', { get }));
    expect(get.callCount).to.equal(1);
  });
});

describe('a function with a signature that its owner returns', () => {
  afterEach(() => sinon.restore());

  it('leaves the plain path after many calls, but for very many arguments', () => {
    const returns = { type: 'function', signature: { rest: 'number' } };
    const Made = instance({}).create({ returns }, () => function () {})();
    const plain = sinon.spy(calls, 'Call');
    const isPlain = (work) => {
      plain.resetHistory();
      work();
      return plain.called;
    };
    const early = [1, 2].map(() => isPlain(() => Made(1)));
    for (let call = 0; call < 500; call++) Made(1);
    const late = [
      () => Made(1),
      () => Made(...times(32, 1)),
      () => Made(...times(33, 1)),
      () => new Made(1),
    ];
    expect([early, late.map(isPlain)]).to.eql([
      [true, true],
      [false, false, true, false],
    ]);
  });

  it('follows the settings of its last owner, however hot it was under another', () => {
    const { create } = instance({});
    const returns = { type: 'function', signature: { validate: ['number'] } };
    const from = (options) => create({ returns, ...options }, () => aFunction)();
    const unchecked = from({ disabled: true });
    for (let call = 0; call < 600; call++) unchecked('a');
    expect(() => from({})('a')).to.throw('must be a number');
  });
});

describe('a call that the generated path hands over after its body', () => {
  const hot = (options, body, settings = {}) => {
    const wrapper = instance(settings).create(options, body);
    prepare(wrapper);
    return wrapper;
  };

  it('gives post what old returned, and makeError the arguments', () => {
    const post = sinon.fake.returns(true);
    hot({ returns: 'string', enforce: false, onError() {}, old: () => 'before', post }, () => 1)();
    expect(post.args).to.eql([[1, [], 'before']]);
    const makeError = (failure, { args }) => new Error(args.join());
    expect(() => hot({ returns: 'string' }, () => 1, { makeError })('a', 'b')).to.throw('a,b');
  });

  it('has the function that awaits it on top of its stack', async () => {
    const options = { type: 'promise', returns: 'string', throws: [RangeError] };
    for (const body of [async () => 1, () => Promise.reject(new Error('undeclared'))]) {
      const awaiting = async () => void (await hot(options, body)());
      const { stack } = await rejectionOf(awaiting());
      expect(stack.split('\n')[1]).to.include('awaiting');
    }
  });
});
