const { expect } = require('chai');
const { conform, create, isFunction, isObject, validate } = require('qualify');
const { calledBack, expectFailure, rejectionOf, thrownBy } = require('../support/outcomes');
const { onBothPaths, qualify } = require('../support/paths');

function load(path, callback) {}

describe('a bad definition', () => {
  const mistakes = [
    [{ validat: [] }, 'options has an unknown option "validat"; did you mean "validate"?'],
    [{ zzzzzz: 1 }, 'options has an unknown option "zzzzzz"'],
    [
      { type: 'asnyc' },
      /options\.type must be "basic", .* received "asnyc"; did you mean "async"\?$/,
    ],
    [{ defaults: 1 }, /options\.defaults must be "left", .* received a number$/],
    [{ min: 3, max: 2 }, 'options.min is 3, which is above max (2)'],
    [{ min: -1 }, 'options.min must be a whole number from 0, received -1'],
    [{ max: 1.5 }, 'options.max must be a whole number from 0, received 1.5'],
    [{ length: '2' }, 'options.length must be a whole number from 0, received a string'],
    [
      { max: 1, validate: ['string', 'string'] },
      'options.validate has more schemas (2) than max (1)',
    ],
    [{ validate: 'string' }, 'options.validate must be an array of schemas, received a string'],
    [{ validate: ['strng'] }, /options\.validate\[0\] .*"strng"; did you mean "string"\?$/],
    [{ returns: { typ: 'string' } }, /options\.returns .*"typ"; did you mean "type"\?$/],
    [{ rest: 5 }, /options\.rest must be a schema, received a number/],
    [{ deepDefaults: 1 }, 'options.deepDefaults must be a boolean, received a number'],
    [{ name: 5 }, 'options.name must be a string, received a number'],
    [{ onError: true }, 'options.onError must be a function, received a boolean'],
    [{ once: true }, "options.once needs type: 'async'"],
    [{ asyncValidate: [] }, "options.asyncValidate needs type: 'async'"],
    [{ pre: [() => true] }, /options\.pre must be a function, or an object .* received an array$/],
    [{ post: new Map() }, /options\.post must be a function, .* received an instance of Map$/],
    [
      { pre: { 'is sorted': true } },
      'options.pre["is sorted"] must be a function, received a boolean',
    ],
    [{ type: 'async', max: 0 }, /options\.max is 0, but .* the callback counts/],
    [
      { type: 'async', validate: ['string', 'number'] },
      /options\.validate\[1\] is in the callback's slot/,
    ],
    [
      { defaults: 'right', max: 1001 },
      'options.max must be at most 1000 where arguments are placed',
    ],
    [
      { validate: [{ type: 'function', signature: { retuns: 'string' } }] },
      /validate\[0\]\.signature .*"returns"\?$/,
    ],
    [null, 'options must be an object of options, received null'],
  ];
  for (const [options, message] of mistakes) {
    it(`is refused by create: ${message}`, () => {
      const error = thrownBy(() => create(options, load));
      expectFailure(
        error,
        'DEFINITION',
        typeof message === 'string' ? `create(load): ${message}` : message,
      );
      expect(error).to.include({ blame: 'function', functionName: 'load' });
      expect(error.stack.split('\n')[1]).to.include(__filename);
    });
  }

  it('includes a body that is no function, undefined too', () => {
    expectFailure(
      thrownBy(() => create({}, undefined)),
      'DEFINITION',
      'create(): body must be a function, received undefined',
    );
    expectFailure(
      thrownBy(() => create({})('text')),
      'DEFINITION',
      /received a string$/,
    );
  });

  it('is found by create(options) before there is a body', () => {
    expectFailure(
      thrownBy(() => create({ mn: 1 })),
      'DEFINITION',
      /did you mean "min"/,
    );
  });

  it("includes a result check on an async body under type: 'basic'", () => {
    for (const options of [{ returns: 'string' }, { post: () => true }]) {
      const error = thrownBy(() => create({ type: 'basic', ...options }, async () => 'a'));
      expectFailure(error, 'DEFINITION', /use type: 'promise'$/);
    }
    expect(create({ type: 'basic', returns: Promise }, async () => 1)()).to.be.instanceOf(Promise);
  });

  it('includes a default parameter without max, wherever something moves', () => {
    const body = (path, options = {}, callback) => [options, callback];
    for (const options of [{ type: 'async', validate: ['string'] }, { defaults: 'right' }]) {
      expectFailure(
        thrownBy(() => create(options, body)),
        'DEFINITION',
        /options\.max is needed/,
      );
    }
    expect(create({ validate: ['string'] }, body)('a')).to.eql([{}, undefined]);
    expect(create({ defaults: 'right', max: 3 }, body)(1)).to.eql([{}, 1]);
  });
});

onBothPaths('what only a compile can find', () => {
  const { create } = qualify;

  const options = { validate: [{ $ref: '#/$defs/nowhere' }], enforce: false };

  it('is a definition error at the first call, sent by the mode', async () => {
    expectFailure(
      thrownBy(() => create(options, load)(1)),
      'DEFINITION',
      /^load\(\): validate\[0\]/,
    );
    expectFailure(
      await rejectionOf(create({ ...options, type: 'promise' }, load)(1)),
      'DEFINITION',
    );
    const [error] = await calledBack(create({ ...options, type: 'async' }, load), 1);
    expectFailure(error, 'DEFINITION');
  });

  it('includes a default that fails its own schema', () => {
    const wrap = () => create({ validate: [{ type: 'string', default: 1 }] }, load)();
    expectFailure(thrownBy(wrap), 'DEFINITION', /default/);
  });
});

onBothPaths('options', () => {
  const { create } = qualify;

  it('are read once, and never changed', () => {
    const schema = {
      type: 'object',
      default: {},
      properties: { size: { type: 'number', default: 1 } },
    };
    const options = { validate: [schema], max: 1 };
    const before = structuredClone(options);
    const wrapper = create(options, (bag) => bag);
    expect(options).to.eql(before);
    schema.properties.size.default = 2;
    options.validate[0] = 'string';
    expect(wrapper()).to.eql({ size: 1 });
  });

  it('may be undefined, and max may be Infinity', () => {
    const wrapper = create({ type: undefined, returns: undefined, max: Infinity }, (...all) => all);
    expect(wrapper(1, 2)).to.eql([1, 2]);
  });

  it('can be given first, and used for several bodies', () => {
    const [double, half] = [(n) => n * 2, (n) => n / 2].map(create({ validate: ['number'] }));
    expect([double(2), half(2)]).to.eql([4, 1]);
    expectFailure(
      thrownBy(() => half('2')),
      'ARGUMENT',
    );
  });
});

describe('the small exports', () => {
  it('have conform as another name for create', () => {
    expect(conform).to.equal(create);
  });

  it('tell functions and objects', () => {
    expect([load, class {}, {}, null].map(isFunction)).to.eql([true, true, false, false]);
    expect([{}, [], new Date(), null, load, 'a'].map(isObject)).to.eql([
      true,
      true,
      true,
      false,
      false,
      false,
    ]);
  });

  it('validate one value', () => {
    expect(validate('a', 'string')).to.eql({ valid: true, errors: [] });
    expect(validate({ tags: ['a', 1] }, { properties: { tags: 'string[]' } }).errors).to.eql([
      {
        path: ['tags', 1],
        property: 'tags[1]',
        message: 'must be a string, received a number',
        keyword: 'type',
      },
    ]);
  });
});
