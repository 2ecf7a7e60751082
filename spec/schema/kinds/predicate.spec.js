const Ajv = require('ajv');
const { expect } = require('chai');
const sinon = require('sinon');
const { create, validate, validateAsync } = require('qualify');
const { expectVerdicts, linesOf } = require('../verdicts');

describe('a predicate', () => {
  it('passes on a truthy answer, in every form of function', () => {
    function declared(value) {
      return value;
    }
    const frozen = Object.freeze(function (value) {
      return value;
    });
    for (const predicate of [declared, frozen, declared.bind(null), (value) => value]) {
      expectVerdicts(predicate, [1, 'a', {}], [0, '', null]);
    }
    expectVerdicts(Number.isSafeInteger, [1], [2 ** 53]);
  });

  it('is asked about undefined, once and with nothing else', () => {
    const calls = [];
    expect(validate(undefined, (...given) => calls.push(given)).valid).to.equal(true);
    expect(calls).to.deep.equal([[undefined]]);
  });

  it('is named in the message where it has a name', () => {
    const isEven = (number) => number % 2 === 0;
    expect([isEven, () => false].flatMap((one) => linesOf(validate(1, one)))).to.deep.equal([
      '(predicate) must satisfy isEven, received a number',
      '(predicate) must satisfy its predicate, received a number',
    ]);
  });

  it('lets what it throws or rejects with through as it is', async () => {
    const thrown = new Error('broken');
    expect(() => validate(1, sinon.stub().throws(thrown))).to.throw(thrown);
    const rejection = await validateAsync(1, () => Promise.reject(thrown)).catch((error) => error);
    expect(rejection).to.equal(thrown);
  });

  it('is awaited by validateAsync and by a promise function', async () => {
    const isEven = async (number) => number % 2 === 0;
    expect(await validateAsync(2, isEven)).to.deep.equal({ valid: true, errors: [] });
    expect(linesOf(await validateAsync(1, isEven))).to.deep.equal([
      '(predicate) must satisfy isEven, received a number',
    ]);
    const thenable = () => ({ then: (resolve) => resolve(false) });
    expect((await validateAsync(1, thenable)).valid).to.equal(false);
    expect(await create({ validate: [isEven] }, async (number) => number)(2)).to.equal(2);
  });

  it('is never a pass where its promise cannot be awaited', () => {
    expect(() => validate(1, () => Promise.reject(new Error('unseen'))))
      .to.throw('use validateAsync()')
      .with.property('code', 'ERR_QUALIFY_ASYNC_CHECK');
  });

  describe('that Ajv compiled', () => {
    const ajv = new Ajv({ allErrors: true, keywords: [{ keyword: 'odd', validate: () => false }] });
    const user = {
      type: 'object',
      required: ['name'],
      additionalProperties: false,
      properties: {
        'a/b~': { type: 'array', items: { type: 'integer' } },
        7: { odd: true },
      },
    };

    it("reports Ajv's errors with their paths, a keyword of the user's too", () => {
      const result = validate({ 'a/b~': [1, '2'], 7: 2, extra: 1 }, ajv.compile(user));
      expect(linesOf(result)).to.have.members([
        'name (required) is required',
        'extra (additionalProperties) is not allowed',
        '["7"] (odd) must pass "odd" keyword validation',
        '["a/b~"][1] (type) must be integer, received a string',
      ]);
    });

    it('reports at most 100 of them', () => {
      const numbers = ajv.compile({ type: 'array', items: { type: 'number' } });
      expect(validate(new Array(500).fill(''), numbers).errors).to.have.length(100);
    });

    it('words an error that has no message', () => {
      const small = new Ajv({ messages: false }).compile({ type: 'number', maximum: 1 });
      expect(linesOf(validate(2, small))).to.deep.equal(['(maximum) must satisfy maximum']);
    });

    it('reads an $async validator by whether it rejects, not by the value', async () => {
      const number = ajv.compile({ $async: true, type: 'number' });
      expect((await validateAsync(0, number)).valid).to.equal(true);
      expect(linesOf(await validateAsync('0', number))).to.deep.equal([
        '(type) must be number, received a string',
      ]);
    });

    it("lets through what an $async validator's keyword throws", async () => {
      const thrown = new Error('no database');
      const keywords = [{ keyword: 'known', async: true, validate: () => Promise.reject(thrown) }];
      const known = new Ajv({ keywords }).compile({ $async: true, known: true });
      expect(await validateAsync(1, known).catch((error) => error)).to.equal(thrown);
    });
  });
});
