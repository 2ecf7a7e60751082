const path = require('node:path');
const { expect } = require('chai');
const sinon = require('sinon');
const qualify = require('qualify');
const { inEachMode } = require('../support/modes');
const { calledBack, expectFailure, rejectionOf, thrownBy } = require('../support/outcomes');
const { onBothPaths } = require('../support/paths');

const { create, QualifyError } = qualify;
const topFrame = (error) => error.stack.split('\n').find((line) => /^\s+at /.test(line));

onBothPaths('an error', () => {
  it('names the function, the argument, the parameter and the place inside it', async () => {
    const validate = [
      'string',
      { default: {}, properties: { retries: { type: 'integer' }, tags: 'string[]?' } },
    ];
    const readConfig = create(
      { type: 'async', validate },
      function readConfig(file, options, callback) {},
    );
    const [error] = await calledBack(readConfig, 'a', { retries: '5', tags: ['a', 1] });
    expect(error).to.be.instanceOf(QualifyError).and.include({ name: 'QualifyError', index: 1 });
    expect(error.message).to.equal(
      'readConfig(): argument 2 (options.retries) must be an integer, received a string (and 1 more error)',
    );
    expect(error.errors[1]).to.eql({
      path: ['tags', 1],
      property: 'tags[1]',
      message: 'must be a string, received a number',
      keyword: 'type',
    });
  });

  it('says when collecting stopped', () => {
    const error = thrownBy(() => create({ validate: ['string[]'] }, String)(Array(500).fill(1)));
    expect([error.errors.length, error.message.split('(and ')[1]]).to.eql([
      100,
      'at least 99 more errors)',
    ]);
  });

  it('shows a nameless function by where it was wrapped', () => {
    const [error, here] = [thrownBy(create({ min: 1 }, () => {})), new Error()];
    const line = Number(/:(\d+):\d+\)?$/.exec(topFrame(here))[1]);
    const shown = /^function at (.*):(\d+): not enough/.exec(error.message);
    expect(shown[1]).to.equal(path.basename(__filename));
    expect(Number(shown[2])).to.be.within(line - 3, line);
  });

  it("has the caller's line on top of its stack", async () => {
    const wrap = (type, options, body) => create({ type, ...options }, body);
    const errors = [
      thrownBy(() => wrap('basic', { min: 1 }, String)()),
      thrownBy(() => wrap('basic', { returns: 'number' }, String)()),
      thrownBy(() => new (wrap('basic', { min: 1 }, class {}))()),
      await rejectionOf(wrap('promise', { validate: ['string'] }, String)(1)),
      await new Promise((resolve) => wrap('async', { validate: ['string'] }, () => {})(1, resolve)),
      await new Promise((resolve) =>
        wrap('async', { returns: 'string' }, (done) => done())(resolve),
      ),
      await new Promise((resolve) =>
        wrap('async', { returns: 'string' }, (done) => setImmediate(() => done()))(resolve),
      ),
    ];
    for (const error of errors) expect(topFrame(error)).to.include(__filename);
  });

  inEachMode((wrap) => {
    it('keeps names and keys as text, on one line and cut short', async () => {
      const key = '"]); throw 1 /*\n\u2028\u001b[31m' + 'x'.repeat(500);
      const call = wrap(
        {
          name: key,
          validate: [{ properties: { [key]: 'string' } }],
          pre: { [key]: (bag) => bag[key] },
        },
        () => 1,
      );
      expect(await call({ [key]: 'a' })).to.eql({ value: 1 });
      for (const value of [1, '']) {
        const { message } = (await call({ [key]: value })).error;
        expect(message)
          .to.match(/^[ -~…]+$/)
          .and.have.length.below(450);
      }
    });
  });
});

describe('describing a value', () => {
  const trap = () => expect.fail("the value's code ran");
  const cycle = { name: 'loop' };
  cycle.self = cycle;
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const values = [
    [null, 'null'],
    [NaN, 'NaN'],
    [-Infinity, '-Infinity'],
    [5, 'a number', '5'],
    [10n, 'a bigint', '10n'],
    ['secret\n', 'a string', '"secret\\n"'],
    ['x'.repeat(59) + '😀', 'a string', `"${'x'.repeat(59)}…"`],
    [Symbol('tag'), 'a symbol', 'Symbol(tag)'],
    [trap, 'a function', 'function trap'],
    [[1, [2], 3, 4, 5, 6], 'an array', '[1, […], 3, 4, 5, …]'],
    [new Date(0), 'a date', '1970-01-01T00:00:00.000Z'],
    [new Date(NaN), 'an invalid date', 'Invalid Date'],
    [Object.create(Date.prototype), 'an instance of Date', '{}'],
    [/a/, 'a regular expression', '{}'],
    [Buffer.from('a'), 'an instance of Buffer', '[…]'],
    [Object.create(null), 'an object', '{}'],
    [Object.create({}), 'an object', '{}'],
    [cycle, 'an object', '{"name": "loop", "self": {…}}'],
    [{ ...'abcdef' }, 'an object', '{"0": "a", "1": "b", "2": "c", "3": "d", "4": "e", …}'],
    [
      Object.defineProperties(
        {},
        { toString: { get: trap, enumerable: true }, [Symbol.toStringTag]: { get: trap } },
      ),
      'an object',
      '{"toString": [getter]}',
    ],
    [proxy, 'an object', '{…}'],
  ];
  const showing = qualify.instance({ showValues: true });
  for (const [value, type, content] of values) {
    it(`shows ${type}, and its content only under showValues: ${content}`, () => {
      const received = (owner) =>
        owner.validate(value, () => false).errors[0].message.split('received ')[1];
      expect([received(qualify), received(showing)]).to.eql([
        type,
        content ? `${type} (${content})` : type,
      ]);
    });
  }

  it('cuts the middle out of a long path', () => {
    let [schema, value] = ['string', 1];
    for (let level = 0; level < 20; level++)
      [schema, value] = [{ properties: { a: schema } }, { a: value }];
    const [{ path: keys, property }] = qualify.validate(value, schema).errors;
    expect([keys.length, property]).to.eql([20, 'a.a.a.a.a.a…a.a.a.a.a.a']);
  });
});

describe('on a host that differs from Node', () => {
  afterEach(() => sinon.restore());

  it('errors need no captureStackTrace', () => {
    sinon.stub(Error, 'captureStackTrace').value(undefined);
    sinon.stub(Error, 'stackTraceLimit').value(undefined);
    const error = thrownBy(create({ min: 1 }, () => {}));
    sinon.restore();
    expectFailure(error, 'ARITY', /^anonymous function: not enough/);
  });

  it('a QualifyError can be made by hand', () => {
    expect(new QualifyError('text')).to.deep.include({
      message: 'text',
      code: 'ERR_QUALIFY_ARGUMENT',
      functionName: '',
      errors: [],
    });
  });
});
