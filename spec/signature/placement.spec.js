const { expect } = require('chai');
const sinon = require('sinon');
const { z } = require('zod');
const { expectFailure, thrownBy } = require('../support/outcomes');
const { onBothPaths, qualify } = require('../support/paths');

const { create, optional } = qualify;

const all = (...values) => values;
const callback = () => {};
const shown = (values) => values.map((value) => (typeof value === 'function' ? 'callback' : value));

onBothPaths('placing arguments', () => {
  const listen = {
    type: 'async',
    defaults: 'match',
    validate: ['integer?', 'string?', 'integer?'],
  };
  const rows = [
    [
      'left keeps the callback last',
      { type: 'async', max: 3, validate: ['string'] },
      ['a', callback],
      ['a', undefined, 'callback'],
    ],
    [
      'right leaves the first slot empty',
      { type: 'async', defaults: 'right', max: 2 },
      [callback],
      [undefined, 'callback'],
    ],
    ['right fills from the right', { defaults: 'right', max: 3 }, [1, 2], [undefined, 1, 2]],
    [
      'right serves required slots first',
      { defaults: 'right', max: 3, validate: ['string'] },
      ['u', 7],
      ['u', undefined, 7],
    ],
    [
      'right moves nothing when there are enough',
      { defaults: 'right', validate: ['any', 'any'] },
      [1, 2, 3],
      [1, 2, 3],
    ],
    [
      'right gives no trailing slot',
      { defaults: 'right', validate: ['string?', 'number', 'string?'] },
      [1],
      [undefined, 1],
    ],
    [
      'match skips what does not fit',
      listen,
      [80, 511, callback],
      [80, undefined, 511, 'callback'],
    ],
    [
      'match takes the earliest slots',
      listen,
      [80, callback],
      [80, undefined, undefined, 'callback'],
    ],
    [
      'match gives undefined an optional slot',
      listen,
      [undefined, 511, callback],
      [undefined, undefined, 511, 'callback'],
    ],
    [
      'match leaves room for a required slot',
      { defaults: 'match', validate: ['string?', 'string'] },
      ['a'],
      [undefined, 'a'],
    ],
    [
      'match takes an unchecked slot',
      { defaults: 'match', validate: ['string?', undefined] },
      [1],
      [undefined, 1],
    ],
    [
      'match goes on into rest',
      { defaults: 'match', validate: ['string?'], rest: 'number' },
      [1, 2],
      [undefined, 1, 2],
    ],
    [
      'match asks predicates',
      { defaults: 'match', validate: [optional((n) => n < 0), (n) => n > 0] },
      [1],
      [undefined, 1],
    ],
    [
      'match asks Standard Schemas',
      { defaults: 'match', validate: [z.string().optional(), z.number()] },
      [1],
      [undefined, 1],
    ],
    [
      'none leaves the callback alone',
      { type: 'async', defaults: 'none', max: 3 },
      [1, callback],
      [1, 'callback'],
    ],
    [
      'none is meant where nothing describes slots',
      { type: 'async', min: 1 },
      [callback],
      ['callback'],
    ],
    [
      'match takes a last undefined for an optional callback that was left out',
      { ...listen, validate: [...listen.validate, 'function?'] },
      [80, 511, undefined],
      [80, undefined, 511],
    ],
    [
      'rest does not describe an optional callback that was left out',
      { type: 'async', validate: ['string', 'function?'], rest: 'number' },
      ['a', 1, undefined],
      ['a', 1],
    ],
    [
      'a last null is an optional callback that was left out under nullAsMissing',
      { ...listen, validate: [...listen.validate, 'function?'], nullAsMissing: true },
      [80, 511, null],
      [80, undefined, 511],
    ],
    ['left adds no trailing slot', { max: 3 }, [1], [1]],
    [
      'the callback follows extra arguments',
      { type: 'async', validate: ['number'] },
      [1, 2, 3, callback],
      [1, 2, 3, 'callback'],
    ],
    [
      'a last function schema is the callback',
      { type: 'async', validate: ['any?', Function] },
      [callback],
      [undefined, 'callback'],
    ],
    [
      'rest makes validate count the slots',
      { type: 'async', max: 9, validate: ['any?'], rest: 'any' },
      [callback],
      [undefined, 'callback'],
    ],
    ['many arguments pass through', { validate: ['number'] }, Array(20).fill(1), Array(20).fill(1)],
  ];
  for (const [title, options, values, expected] of rows) {
    it(title, () => {
      expect(shown(create(options, all)(...values))).to.eql(expected);
    });
  }

  it("counts the body's parameters, and one more for a rest parameter", () => {
    const options = { type: 'async', validate: ['string'] };
    expect(create(options, (path, bag, done) => shown([path, bag, done]))('a', callback)).to.eql([
      'a',
      undefined,
      'callback',
    ]);
    expect(create(options, (path, bag, ...others) => shown(others))('a', callback)).to.eql([
      'callback',
    ]);
  });

  it('does not hold a skipped slot to rest', () => {
    const wrapper = create({ defaults: 'right', rest: 'number' }, (a, b) => [a, b]);
    expect(wrapper(1)).to.eql([undefined, 1]);
    expectFailure(
      thrownBy(() => wrapper(undefined, 1)),
      'ARGUMENT',
    );
  });

  it('gives too few arguments to the rightmost required slots under right', () => {
    const wrapper = create({ defaults: 'right', validate: ['string', 'number'] }, all);
    expect(
      expectFailure(
        thrownBy(() => wrapper(1)),
        'ARGUMENT',
      ).index,
    ).to.equal(0);
  });

  it('numbers an argument as the caller wrote it, and indexes its slot', () => {
    const send = create(
      { defaults: 'right', validate: ['object?', 'string'] },
      function send(headers, data) {},
    );
    const error = thrownBy(() => send(5));
    expectFailure(
      error,
      'ARGUMENT',
      'send(): argument 1 (data) must be a string, received a number',
    );
    expect(error.index).to.equal(1);
  });

  it('reports what left would where nothing matches', () => {
    const wrapper = create({ defaults: 'match', validate: ['integer?', 'string?'] }, all);
    expectFailure(
      thrownBy(() => wrapper(true)),
      'ARGUMENT',
      /argument 1 must be an integer/,
    );
    expectFailure(
      thrownBy(() => wrapper('a', 1, 2)),
      'ARGUMENT',
      /argument 1 must be an integer/,
    );
  });

  it('tries each argument in each of 60 slots at most once under match', () => {
    const isNumber = sinon.spy((value) => typeof value === 'number');
    const wrapper = create(
      { defaults: 'match', validate: Array(60).fill(optional(isNumber)) },
      all,
    );
    expectFailure(
      thrownBy(() => wrapper(...Array(30).fill(1), 'a')),
      'ARGUMENT',
      /argument 31/,
    );
    expect(isNumber.callCount).to.be.at.most(31 * 61);
    const named = create(
      { defaults: 'match', validate: [...Array(59).fill('number?'), 'string?'] },
      all,
    );
    expect(named(1, 2, 3, 'a')).to.have.length(60);
  });

  it('never takes a promise for a match', () => {
    const wrapper = create(
      { defaults: 'match', validate: [optional(async () => true), 'any'] },
      all,
    );
    expectFailure(
      thrownBy(() => wrapper(1)),
      'ASYNC_CHECK',
    );
  });
});

onBothPaths('arity', () => {
  function add(a, b) {
    return a + b;
  }

  it('counts what the caller really passed', () => {
    const wrapper = create({ min: 2, max: 2 }, add);
    expectFailure(
      thrownBy(() => wrapper(1, 2, undefined)),
      'ARITY',
      'add(): too many arguments: expected at most 2, received 3',
    );
    expectFailure(
      thrownBy(() => wrapper(1)),
      'ARITY',
      'add(): not enough arguments: expected at least 2, received 1',
    );
    expect(wrapper(1, undefined)).to.be.NaN;
  });

  it('takes length over min and max, and 0 as a count', () => {
    const wrapper = create({ min: 1, max: 5, length: 0 }, all);
    expect(wrapper()).to.eql([]);
    expectFailure(
      thrownBy(() => wrapper(1)),
      'ARITY',
    );
  });

  it('counts the callback in async mode', () => {
    const wrapper = create({ type: 'async', length: 2, throwSync: true }, all);
    expect(wrapper(1, callback)).to.have.length(2);
    expectFailure(
      thrownBy(() => wrapper(1, 2, callback)),
      'ARITY',
      /at most 2, received 3/,
    );
  });
});
