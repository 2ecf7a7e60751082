'use strict';

const { expect } = require('chai');
const sinon = require('sinon');
const ajvFormats = require('ajv-formats/dist/formats');
const { formatNames, formatTest } = require('../../../lib/schema/formats/formats');
const { UnawaitableCheck } = require('../../../lib/schema/runtime/unawaitable');

const settingsWith = (formats = {}) => ({
  formats: formats && new Map(Object.entries(formats)),
  strictSchema: true,
});

describe('looking up a format', () => {
  it("knows every name of ajv-formats, and the user's own", () => {
    const names = [...formatNames(settingsWith({ sku: /^\d+$/, email: /@/ }))];
    expect(names).to.include.members([...ajvFormats.formatNames, 'sku']);
    expect(names.filter((name) => name === 'email')).to.have.length(1);
  });

  it('has no test for an unknown name', () => {
    for (const name of ['emial', 'toString', '__proto__']) {
      expect(formatTest(name, settingsWith())).to.equal(undefined);
    }
  });

  it('has no tests under formats: false, but still knows the names', () => {
    expect(formatTest('email', settingsWith(false))).to.equal(undefined);
    expect([...formatNames(settingsWith(false))]).to.include('email');
  });

  it('passes a value of a type that no format applies to', () => {
    for (const name of formatNames(settingsWith())) {
      const test = formatTest(name, settingsWith());
      expect([null, undefined, true, {}, ['x'], Symbol('x')].every(test), name).to.equal(true);
    }
  });

  it('reads time as hh:mm:ss in draft-03 alone', () => {
    const times = ['08:30:06', '08:30:06Z', '8:30 AM!'];
    expect(times.map(formatTest('time', settingsWith(), true))).to.eql([true, false, false]);
    expect(times.map(formatTest('time', settingsWith()))).to.eql([false, true, false]);
    expect(formatTest('date', settingsWith(), true)('2020-02-30')).to.equal(false);
  });
});

describe("a user's format", () => {
  const testOf = (format) => formatTest('own', settingsWith({ own: format }));

  it('wins over a built-in one, in draft-03 too', () => {
    const test = formatTest('time', settingsWith({ time: /^noon$/ }), true);
    expect(['noon', '12:00:00'].map(test)).to.eql([true, false]);
  });

  it('gives the same answer each time under the g and y flags', () => {
    expect(['ab', 'ab', 'bab', 'b'].map(testOf(/a/g))).to.eql([true, true, true, false]);
    expect(['ab', 'ab', 'bab'].map(testOf(/a/y))).to.eql([true, true, false]);
  });

  it('passes on any truthy answer', () => {
    expect(['ab', ''].map(testOf((text) => text.length))).to.eql([true, false]);
  });

  it('is asked about strings only, and gets nothing else', () => {
    const format = sinon.stub().returns(false);
    expect([1, 'a'].map(testOf(format))).to.eql([true, false]);
    expect(format.args).to.eql([['a']]);
  });

  it('throws what it throws', () => {
    const error = new Error('broken');
    expect(() => testOf(sinon.stub().throws(error))('a')).to.throw(error);
  });

  it('never passes by returning a promise or a thenable', () => {
    expect(() => testOf(async () => true)('a')).to.throw(UnawaitableCheck);
    expect(() => testOf(() => ({ then() {} }))('a')).to.throw(UnawaitableCheck);
  });

  it('leaves no unhandled rejection behind', async () => {
    const unhandled = sinon.spy();
    process.on('unhandledRejection', unhandled);
    try {
      expect(() => testOf(() => Promise.reject(new Error('late')))('a')).to.throw(UnawaitableCheck);
      await new Promise(setImmediate);
    } finally {
      process.off('unhandledRejection', unhandled);
    }
    expect(unhandled.callCount).to.equal(0);
  });
});
