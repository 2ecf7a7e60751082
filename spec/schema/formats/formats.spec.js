'use strict';

const { expect } = require('chai');
const sinon = require('sinon');
const { formatNames } = require('ajv-formats/dist/formats');
const qualify = require('qualify');
const { escaping, expectFailure, thrownBy } = require('../../support/outcomes');
const { expectDefinitionError } = require('../verdicts');
const { testOf } = require('./test-of');

const DRAFT_3 = { $schema: 'http://json-schema.org/draft-03/schema#' };

describe('looking up a format', () => {
  it('knows every name of ajv-formats, each of which passes a value of another type', () => {
    for (const name of formatNames) {
      const others = [null, undefined, true, {}, ['x'], Symbol('x')];
      expect(others.every(testOf(name)), name).to.equal(true);
    }
  });

  it("refuses an unknown name, and suggests a built-in one or the user's own", () => {
    const { schema } = qualify.instance({ formats: { postcode: /^\d+$/ } });
    expectDefinitionError(() => schema({ format: 'emial' }), 'did you mean "email"?');
    expectDefinitionError(() => schema({ format: 'postcod' }), 'did you mean "postcode"?');
    for (const format of ['toString', '__proto__']) {
      expectDefinitionError(() => schema({ format }), format);
    }
  });

  it('checks nothing under formats: false', () => {
    expect(testOf('email', qualify.instance({ formats: false }))('no address')).to.equal(true);
  });

  it('reads time as hh:mm:ss in draft-03 alone', () => {
    const times = ['08:30:06', '08:30:06Z', '8:30 AM!'];
    expect(times.map(testOf('time', qualify, DRAFT_3))).to.eql([true, false, false]);
    expect(times.map(testOf('time'))).to.eql([false, true, false]);
    expect(testOf('date', qualify, DRAFT_3)('2020-02-30')).to.equal(false);
  });
});

describe("a user's format", () => {
  const own = (format) => testOf('own', qualify.instance({ formats: { own: format } }));
  const expectUnawaitable = (format) =>
    expectFailure(
      thrownBy(() => own(format)('a')),
      'ASYNC_CHECK',
    );

  it('wins over a built-in one, in draft-03 too', () => {
    const test = testOf('time', qualify.instance({ formats: { time: /^noon$/ } }), DRAFT_3);
    expect(['noon', '12:00:00'].map(test)).to.eql([true, false]);
  });

  it('gives the same answer each time under the g and y flags', () => {
    expect(['ab', 'ab', 'bab', 'b'].map(own(/a/g))).to.eql([true, true, true, false]);
    expect(['ab', 'ab', 'bab'].map(own(/a/y))).to.eql([true, true, false]);
  });

  it('passes on any truthy answer', () => {
    expect(['ab', ''].map(own((text) => text.length))).to.eql([true, false]);
  });

  it('is asked about strings only, and gets nothing else', () => {
    const format = sinon.stub().returns(false);
    expect([1, 'a'].map(own(format))).to.eql([true, false]);
    expect(format.args).to.eql([['a']]);
  });

  it('throws what it throws', () => {
    const error = new Error('broken');
    expect(() => own(sinon.stub().throws(error))('a')).to.throw(error);
  });

  it('never passes by returning a promise or a thenable', () => {
    expectUnawaitable(async () => true);
    expectUnawaitable(() => ({ then() {} }));
  });

  it('leaves no unhandled rejection behind', async () => {
    const rejecting = () => Promise.reject(new Error('late'));
    expect(await escaping('unhandledRejection', () => expectUnawaitable(rejecting))).to.eql([]);
  });
});
