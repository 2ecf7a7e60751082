const { expect } = require('chai');
const qualify = require('qualify');
const { expects, Types, Validator } = require('qualify/chain');
const { thrownBy } = require('../../support/outcomes');
const { definitionMessage } = require('../failures');

const taking = (type) => expects((value) => value, [type]);

describe('the Types of qualify/chain', () => {
  const isPositive = (value) => value > 0;
  before(() => Types.add('chainPositive', isPositive));

  it('adds a name, which the root does not see', () => {
    expect(taking('chainPositive')(2)).to.equal(2);
    expect(() => taking('chainPositive')(0)).to.throw('must satisfy isPositive');
    expect(() => qualify.schema('chainPositive')).to.throw('unknown type');
  });

  it('calls a nameless predicate by the name of its type', () => {
    Types.set('chainEven', (value) => value % 2 === 0);
    expect(taking('chainEven')(2)).to.equal(2);
    expect(() => taking('chainEven')(1)).to.throw('must satisfy chainEven');
  });

  it('replaces a name for later wrappers of this entry alone', () => {
    const earlier = taking('symbol');
    Types.set('symbol', (value) => typeof value === 'symbol' || value === '#');
    expect(taking('symbol')('#')).to.equal('#');
    expect(() => earlier('#')).to.throw(qualify.QualifyError);
    expect(qualify.validate('#', 'symbol').valid).to.equal(false);
  });

  it('lets only set take a name that is in use', () => {
    Types.add('chainPositive', isPositive);
    for (const name of ['chainPositive', 'float', 'string']) {
      expect(definitionMessage(() => Types.add(name, () => true))).to.equal(
        `Types.add(): name "${name}" is taken; use Types.set to replace it`,
      );
    }
  });

  it('refuses a bad name or type', () => {
    for (const name of [5, '', 'a|b']) {
      expect(definitionMessage(() => Types.set(name, isPositive))).to.include('a single type name');
    }
    expect(definitionMessage(() => Types.set('chainBad'))).to.include('type must be a type');
    expect(Types.get('chainBad')).to.equal(undefined);
  });

  it('gets the function of every kind of name', () => {
    qualify.define('chainPort', { type: 'integer', maximum: 65535 });
    Types.add('chainPoint', { x: 'float' });
    Types.add('chainMap', Map);
    expect(Types.get('chainPositive')).to.equal(isPositive);
    for (const [name, good, bad] of [
      ['float', 0.5, '1'],
      ['string', 'a', undefined],
      ['chainPort', 80, 1e6],
      ['chainPoint', { x: 1 }, {}],
      ['chainMap', new Map(), {}],
    ]) {
      expect([good, bad].map(Types.get(name)), name).to.eql([true, false]);
      expect(taking(name)(good)).to.equal(good);
    }
    expect(Types.get('toString')).to.equal(undefined);
  });

  for (const [type, good, bad] of [
    ['float[]', [[], [0.5]], [['1'], undefined]],
    ['float?', [0.5, undefined], [null]],
    ['chainPositive?', [1, undefined], [0]],
    ['chainPositive[]', [[1]], [[1, 0], 1, undefined]],
    ['chainPositive|string', [1, 'a'], [0, undefined]],
    ['(chainPositive|string)[]?', [[1, 'a'], undefined], [[0]]],
  ]) {
    it(`reads its names inside ${type}`, () => {
      const checked = taking(type);
      for (const value of good) expect(checked(value)).to.equal(value);
      for (const value of bad) {
        expect(thrownBy(() => checked(value)).code).to.equal('ERR_QUALIFY_ARGUMENT');
      }
    });
  }
});

describe('the Validator of qualify/chain', () => {
  const values = [1, 0.5, NaN, '1', Math.abs, [], new Date(0), new Date(NaN), null, undefined];

  for (const [test, accepted] of Object.entries({
    isNumber: [1, 0.5],
    isFloat: [1, 0.5],
    isInteger: [1],
    isString: ['1'],
    isFunction: [Math.abs],
    isArray: [[]],
    isDate: [new Date(0)],
  })) {
    it(`has ${test}`, () => {
      expect(values.filter(Validator[test])).to.eql(accepted);
    });
  }
});
