const { expect } = require('chai');
const sinon = require('sinon');
const { install } = require('qualify/chain');
const { thrownBy } = require('../../support/outcomes');
const { definitionMessage } = require('../failures');

const isInstalled = () => 'expects' in Function.prototype || 'returns' in Function.prototype;

describe('install() of qualify/chain', () => {
  it('is the only thing that changes Function.prototype', () => {
    expect(isInstalled()).to.equal(false);
    const undo = install();
    try {
      const sum = function (a, b) {
        return a + b;
      }
        .expects('integer', 'any')
        .returns('float');
      expect(sum(1, 0.5)).to.equal(1.5);
      expect(thrownBy(() => sum(0.5, 1)).code).to.equal('ERR_QUALIFY_ARGUMENT');
      expect(thrownBy(() => sum(1, 'a')).code).to.equal('ERR_QUALIFY_RESULT');
      expect(Object.keys(Function.prototype)).to.eql([]);
    } finally {
      undo();
    }
    expect(isInstalled()).to.equal(false);
  });

  it('lasts until every call of it is undone, each counted once', () => {
    const [first, second] = [install(), install()];
    first();
    first();
    const afterFirst = isInstalled();
    second();
    expect([afterFirst, isInstalled()]).to.eql([true, false]);
  });

  it('puts back a method that it displaced', () => {
    const theirs = { value: () => 'theirs', writable: true, enumerable: false, configurable: true };
    Object.defineProperty(Function.prototype, 'returns', theirs);
    try {
      install()();
      expect(Object.getOwnPropertyDescriptor(Function.prototype, 'returns')).to.eql(theirs);
    } finally {
      delete Function.prototype.returns;
    }
  });

  it('names the cure where Function.prototype is frozen', () => {
    const isExtensible = sinon.stub(Object, 'isExtensible').returns(false);
    try {
      expect(definitionMessage(install)).to.include('call expects(fn, types) instead');
    } finally {
      isExtensible.restore();
    }
    expect(isInstalled()).to.equal(false);
  });
});
