const { Type } = require('@sinclair/typebox');
const { expect } = require('chai');
const strict = require('qualify/strict');
const sinon = require('sinon');
const { z } = require('zod');
const { onBothPaths, qualify } = require('./support/paths');

const { instance, is, optional, parse, QualifyError } = qualify;

function errorOf(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

onBothPaths('is', () => {
  it('answers with a boolean for a schema of every kind', () => {
    const cases = [
      ['string[]', ['a'], [1]],
      [{ properties: { id: 'integer' } }, { id: 1 }, {}],
      [URL, new URL('file:///'), {}],
      [(number) => number % 2, 1, 2],
      [z.string().transform(() => undefined), 'a', 1],
    ];
    for (const [schema, good, bad] of cases) {
      expect([is(good, schema), is(bad, schema)]).to.eql([true, false]);
    }
  });

  it('refuses undefined unless the schema says that it may be missing', () => {
    for (const schema of [{ type: 'string' }, {}, 'string', { default: 'a' }, Type.String()]) {
      expect(is(undefined, schema)).to.equal(false);
    }
    for (const schema of ['string?', optional(URL), { required: false }, z.string().optional()]) {
      expect(is(undefined, schema)).to.equal(true);
    }
  });

  it('gives the same answers when it is asked again, until a setting changes', () => {
    const [own, schema] = [instance(), { format: 'email' }];
    const answers = () => ['a@b.cd', 'a', undefined].map((value) => own.is(value, schema));
    expect([answers(), answers()]).to.eql(Array(2).fill([true, false, false]));
    own.configure({ formats: false });
    expect(answers()).to.eql([true, true, false]);
  });

  it('runs a predicate once, and tells onError nothing', () => {
    const [onError, never] = [sinon.spy(), sinon.stub().returns(false)];
    expect(instance({ onError }).is({ a: 1 }, { properties: { a: (a) => never(a) } })).to.equal(
      false,
    );
    expect([never.callCount, onError.callCount]).to.eql([1, 0]);
  });

  it('throws for a check that returns a promise, and for a bad schema', () => {
    expect(errorOf(() => is(1, async () => true)).code).to.equal('ERR_QUALIFY_ASYNC_CHECK');
    expect(() => is(1, 'strng')).to.throw('is(): schema has an unknown type "strng"');
  });
});

onBothPaths('parse', () => {
  const server = {
    type: 'object',
    properties: {
      host: 'string',
      tls: { type: 'object', properties: { verify: { type: 'boolean', default: true } } },
    },
  };

  it('fills every default in a copy, and returns the value itself where none is missing', () => {
    const given = Object.freeze({ host: 'db', tls: Object.freeze({}) });
    expect(parse(given, server)).to.eql({ host: 'db', tls: { verify: true } });
    const whole = { host: 'db' };
    expect(parse(whole, server)).to.equal(whole);
  });

  it('keeps the order of keys in a copy, with or without keys that the schema does not list', () => {
    const schema = { properties: { a: 'any?', valueOf: 'any?', b: 'any?', z: { default: 0 } } };
    for (const given of [
      { b: 1, a: 2 },
      { b: 1, other: 3, a: 2 },
      { a: 1, valueOf: 2 },
    ]) {
      expect(Object.entries(parse(given, schema))).to.eql([...Object.entries(given), ['z', 0]]);
    }
  });

  it('makes a default once, and checks it', () => {
    const makeDefault = sinon.stub().returns('no number');
    expect(() => parse({}, { properties: { n: { type: 'number', makeDefault } } })).to.throw(
      '(n) must be',
    );
    expect(makeDefault.callCount).to.equal(1);
  });

  it('is in qualify/strict too, with its rules for a schema', () => {
    expect(strict.parse('1', { type: 'integer' }, { coerce: true })).to.equal(1);
    expect(() => strict.is(null, { required: ['id'] })).to.throw(QualifyError, 'is(): schema');
  });

  it("returns a whole Standard Schema's output, behind a name too", () => {
    const own = instance();
    own.define(
      'length',
      z.string().transform((text) => text.length),
    );
    expect(own.parse('abc', 'length')).to.equal(3);
    expect(parse(undefined, z.number().default(4))).to.equal(4);
  });

  it('refuses a missing value, after any default', () => {
    expect(() => parse(undefined, server)).to.throw('parse(): the value is required');
    expect(parse(undefined, { type: 'integer', default: 3 })).to.equal(3);
    expect(parse(undefined, 'string?')).to.equal(undefined);
  });

  it("throws ERR_QUALIFY_VALUE with every issue, from the caller's line", () => {
    const error = errorOf(() => parse({ tls: { verify: 1 } }, server));
    expect(error).to.be.instanceOf(QualifyError).and.include({
      code: 'ERR_QUALIFY_VALUE',
      blame: 'caller',
      message: 'parse(): the value (host) is required (and 1 more error)',
    });
    expect(error.errors.map(({ property }) => property)).to.eql(['host', 'tls.verify']);
    expect(error.stack.split('\n')[1]).to.include(__filename);
  });

  it('throws whatever enforce and disabled say, and goes through onError and makeError', () => {
    const onError = sinon.spy();
    const makeError = ({ reason }, { value }) => new RangeError(`${value} ${reason}`);
    const own = instance({ enforce: false, disabled: true, onError, makeError });
    expect(() => own.parse(1, 'string')).to.throw(RangeError, '1 must be a string');
    expect(onError.firstCall.args[0].code).to.equal('ERR_QUALIFY_VALUE');
  });

  it('throws for a check that returns a promise, a bad schema and a bad option', () => {
    expect(errorOf(() => parse(1, async () => true)).code).to.equal('ERR_QUALIFY_ASYNC_CHECK');
    expect(() => parse(1, { $ref: 'nowhere' })).to.throw(QualifyError, 'parse(): schema.$ref');
    expect(() => parse(1, 'any', { coerse: true })).to.throw('did you mean "coerce"?');
    expect(() => parse(1, 'any', { coerce: 'yes' })).to.throw('options.coerce must be a boolean');
  });

  it('keeps a key named __proto__ a key', () => {
    const given = JSON.parse('{ "__proto__": { "admin": "true" } }');
    const schema = {
      properties: { page: { default: 1 } },
      additionalProperties: { additionalProperties: 'boolean' },
    };
    const parsed = parse(given, schema, { coerce: true });
    expect(Object.entries(parsed)).to.eql([
      ['__proto__', { admin: true }],
      ['page', 1],
    ]);
    expect(Object.getPrototypeOf(parsed)).to.equal(Object.prototype);
  });
});
