const vm = require('node:vm');
const { expect } = require('chai');
const sinon = require('sinon');
const { z } = require('zod');
const { onBothPaths, qualify } = require('../../support/paths');
const { expectDefinitionError, expectVerdicts, linesOf } = require('../verdicts');

const { instance } = qualify;

function nest(levels, wrap, innermost) {
  let value = innermost;
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
}

onBothPaths('a type name', () => {
  let qualify;
  beforeEach(() => (qualify = instance()));
  const lines = (value, schema) => linesOf(qualify.validate(value, schema));
  const foreign = (source) => vm.runInNewContext(source);

  const verdicts = {
    string: [[''], [1, null, new String('a')]],
    number: [
      [0, -1.5],
      [NaN, Infinity, '1', 1n],
    ],
    integer: [
      [1, -0],
      [1.5, Infinity, 1n],
    ],
    boolean: [[false], [0]],
    object: [
      [{}, new Date(), Object.create(null)],
      [null, [], () => {}],
    ],
    array: [
      [[], foreign('[]')],
      [{ length: 0 }, new Uint8Array()],
    ],
    null: [[null], [0]],
    function: [[() => {}, class {}], [{}]],
    plain: [
      [{}, Object.create(null), foreign('({})')],
      [new Map(), [], new (class {})()],
    ],
    date: [
      [new Date(), foreign('new Date()')],
      [new Date(NaN), { getTime: () => 1 }, 1],
    ],
    regexp: [
      [/a/, foreign('/a/')],
      ['a', { exec() {} }, RegExp.prototype],
    ],
    bigint: [[1n], [1]],
    symbol: [[Symbol()], ['a']],
    any: [[null, 0, NaN], []],
    'integer[]': [
      [[], [1, 2]],
      [[1, '2'], [undefined], new Array(1), 1],
    ],
    'integer[][]': [[[[1], []]], [[1], [['1']]]],
    'any[]': [[[undefined, 1]], [{}]],
    'string | null': [['a', null], [1]],
    'string|integer[]': [['a', [1]], [['a']]],
    '(string|null)[]': [[['a', null]], ['a', null, [1]]],
    'string?[]': [[['a', undefined]], [[null]]],
  };
  for (const [name, [good, bad]] of Object.entries(verdicts)) {
    it(`judges values by '${name}', and refuses undefined until it ends in ?`, () => {
      expectVerdicts(name, good, [...bad, undefined], qualify);
      expectVerdicts(`${name}?`, [...good, undefined], bad, qualify);
    });
  }

  it('allows undefined where it names that type', () => {
    expectVerdicts('string|undefined', ['a', undefined], [null], qualify);
    expect(lines(1, 'undefined')).to.deep.equal(['(type) must be undefined, received a number']);
  });

  it('says what was expected, and where in an array', () => {
    expect(lines(1, 'string|null?')).to.deep.equal([
      '(type) must be a string or null, received a number',
    ]);
    expect(lines([[1], [2, '3'], 4], 'integer[][]|null')).to.deep.equal([
      '[1][1] (type) must be an integer, received a string',
      '[2] (type) must be an array, received a number',
    ]);
    expect(lines(undefined, 'any')).to.deep.equal(['(required) is required']);
  });

  it('does not ask for an array of one that it was given', () => {
    expect(lines([true], '(string|null)[]|integer[]')).to.deep.equal([
      '(anyOf) must match the type (string|null)[]|integer[], received an array',
    ]);
  });

  it('stops at 100 errors, and reads no item after them', () => {
    const predicate = sinon.stub().returns(false);
    qualify.define('never', predicate);
    const rows = Array.from({ length: 50 }, () => new Array(30).fill(0));
    expect(qualify.validate(rows, 'never[][]').errors).to.have.length(100);
    expect(predicate.callCount).to.be.at.most(120);
  });

  it('refuses an unknown or malformed name when it is read', () => {
    qualify.define('user', 'plain');
    const reading = (name) => () => qualify.schema(name);
    expectDefinitionError(reading('strng[]'), 'unknown type "strng"; did you mean "string"?');
    expectDefinitionError(reading('null|User'), 'did you mean "user"?');
    expectDefinitionError(reading('(string'), 'unknown type "(string"');
    for (const name of ['', 'string|', '[]', '?']) {
      expectDefinitionError(reading(name), 'lacks a name');
    }
    expectDefinitionError(reading(`string${'[]'.repeat(1e5)}`), 'more than 100 levels');
  });

  describe('that holds a defined name', () => {
    it('refuses undefined, whatever the named schema says', () => {
      qualify.define('label', 'string?');
      expectVerdicts('label', ['a'], [undefined, 1], qualify);
      expectVerdicts('label[]', [['a']], [[undefined]], qualify);
      expect(lines(undefined, 'label')).to.deep.equal([
        '(type) must be a valid label, received undefined',
      ]);
    });

    it('reports the one alternative that has the type of the value', () => {
      qualify.define('ids', 'integer[]');
      expect(lines(['1'], 'ids|string')).to.deep.equal([
        '[0] (type) must be an integer, received a string',
      ]);
      expect(lines(1, 'ids|null')).to.deep.equal([
        '(type) must be a valid ids or null, received a number',
      ]);
      expect(lines(1, 'ids?')).to.deep.equal(['(type) must be an array, received a number']);
    });

    it("hands on a Standard Schema's output for a whole argument, but not for an item", () => {
      qualify.define('trimmed', z.string().trim());
      const echo = qualify.create({ validate: ['trimmed|null', 'trimmed[]'] }, (a, b) => [a, b]);
      expect(echo(' a ', [' b '])).to.deep.equal(['a', [' b ']]);
    });

    it('awaits asynchronous items and alternatives in turn', async () => {
      qualify.define('even', async (number) => number % 2 === 0);
      const result = await qualify.validateAsync([2, 3, 'a', 5], '(even|string)[]');
      expect(result.errors.map((error) => error.path)).to.deep.equal([[1], [3]]);
      expect((await qualify.validateAsync([2, 4], 'even[]')).valid).to.equal(true);
    });

    it('wraps a function by the signature behind the name', () => {
      qualify.define('listener', { type: 'function', signature: { validate: ['string'] } });
      const emit = qualify.create({ validate: ['listener'] }, (listener) => listener(1));
      expect(() => emit(() => {})).to.throw('must be a string');
    });

    it('lets a basic function return the promise that the name asks for', () => {
      qualify.define('later', Promise);
      const promise = Promise.resolve();
      expect(qualify.create({ returns: 'later|null' }, () => promise)()).to.equal(promise);
    });

    it('follows a recursive name down to 1,000 levels', () => {
      qualify.define('tree', 'integer|tree[]');
      const deep = (levels) => nest(levels, (inner) => [inner], 1);
      expectVerdicts('tree', [[1, [2, []]], deep(1000)], [[1, ['2']]], qualify);
      for (const levels of [1001, 100_000]) {
        const { errors } = qualify.validate(deep(levels), 'tree');
        expect(errors.map((error) => error.keyword)).to.deep.equal(['depth']);
      }
    });

    it('says which item is too deep, as far as type names lead', () => {
      qualify.define('tree', 'integer|tree[]');
      qualify.define('lists', { items: { $ref: '#' } });
      const placeOf = (value, schema) => qualify.validate(value, schema).errors[0].property;
      const cycle = [];
      cycle.push(cycle);
      for (const bad of [nest(1001, (inner) => [inner], []), cycle]) {
        expect(placeOf([[], bad], 'lists[]')).to.equal('[1]');
        expect(placeOf([1, bad], 'tree')).to.match(/^\[1\]\[0\]/);
        expect(placeOf([[], bad], 'lists')).to.equal('');
      }
    });

    it('fails a cyclic value at once, however many ways lead round it', async () => {
      const cycle = [];
      cycle.push(cycle, cycle);
      qualify.define('no', async () => false);
      qualify.define('twice', 'twice[]|twice[][]');
      qualify.define('awaited', 'no|awaited[]');
      qualify.define('wrapped', qualify.required('wrapped[]'));
      for (const name of ['twice', 'awaited', 'wrapped']) {
        const { errors } = await qualify.validateAsync(cycle, name);
        expect(errors.map((error) => error.keyword)).to.deep.equal(['depth']);
      }
    });
  });
});

describe('a type name with a JSON Schema behind it', () => {
  const options = { type: 'object', default: {}, properties: { retries: { default: 3 } } };
  let qualify;
  beforeEach(() => {
    qualify = instance();
    qualify.define('options', options);
  });
  const echo = (schema, more) => qualify.create({ validate: [schema], ...more }, (value) => value);

  it('takes the defaults of the name', () => {
    expect(echo('options')()).to.deep.equal({ retries: 3 });
    expect(echo('options?')({ wait: 1 })).to.deep.equal({ wait: 1, retries: 3 });
  });

  it('fills the items of an array only under deepDefaults, and in a copy', () => {
    const [lacking, full] = [[{}, { retries: 1 }, undefined], [{ retries: 1 }]];
    const deep = echo('options?[]?', { deepDefaults: true });
    expect(deep(lacking)).to.deep.equal([{ retries: 3 }, { retries: 1 }, undefined]);
    expect(lacking[0]).to.deep.equal({});
    expect(deep(full)).to.equal(full);
    expect(deep(undefined)).to.equal(undefined);
    expect(echo('options?[]')(lacking)).to.equal(lacking);
  });

  it('fills defaults at every level of a recursive name', () => {
    qualify.define('node', { properties: { open: { default: true }, children: 'node[]?' } });
    const leaf = { children: [{ children: [{}] }] };
    expect(echo('node[]', { deepDefaults: true })([leaf])).to.deep.equal([
      { open: true, children: [{ open: true, children: [{ open: true }] }] },
    ]);
  });

  it('keeps the depth limit on the way through the JSON Schema', () => {
    qualify.define('link', { type: 'object', properties: { next: 'link?' } });
    const chain = (levels) => nest(levels, (next) => ({ next }), undefined);
    const cycle = {};
    cycle.next = cycle;
    expect(qualify.validate(chain(1000), 'link').valid).to.equal(true);
    for (const value of [chain(20_000), cycle]) {
      const { errors } = qualify.validate(value, 'link');
      expect(errors.map((error) => error.keyword)).to.deep.equal(['depth']);
    }
  });

  it('cannot await a check inside it, in an item either', () => {
    qualify.define('slow', { properties: { id: async () => true } });
    expect(() => qualify.validate([{ id: 1 }], 'slow[]|null'))
      .to.throw()
      .with.property('code', 'ERR_QUALIFY_ASYNC_CHECK');
  });

  it('reads it by the rules of an argument list under args', () => {
    qualify.define('pair', { type: 'array', items: ['string?', { type: 'integer' }, 'boolean'] });
    const take = qualify.create({ args: 'pair' }, () => 'ran');
    expect(take('a', undefined, true)).to.equal('ran');
    expect(() => take('a', 1)).to.throw('argument 3');
  });
});
