'use strict';

const { isDeepStrictEqual } = require('node:util');
const vm = require('node:vm');
const { expect } = require('chai');
const fc = require('fast-check');
const { TooDeep } = require('../../../lib/support/depth');
const { equal } = require('../../../lib/support/equality/equal');
const { findDuplicate } = require('../../../lib/support/equality/find-duplicate');
const { cyclic, nested, smallValues } = require('./values');

class Point {
  constructor(x) {
    this.x = x;
  }
}
class Vector extends Point {}
class Unordered extends Point {
  valueOf() {
    throw new TypeError('cannot be compared');
  }
}
const bare = (fields) => Object.assign(Object.create(null), fields);
const foreign = (source) => vm.runInNewContext(`(${source})`);
const bytes = (...items) => new Uint8Array(items);
const mapOf = (fields) => new Map(Object.entries(fields));
const long = (end) => 'x'.repeat(20_000) + end;
const unreadable = () => ({
  get a() {
    throw new Error('unreadable');
  },
});

const EQUAL = {
  'NaN and itself': [NaN, NaN],
  'the two zeros': [0, -0],
  'keys in another order': [
    { a: 1, b: 2 },
    { b: 2, a: 1 },
  ],
  'an undefined property and none': [{ a: undefined }, { b: undefined }],
  'a hole and undefined': [new Array(1), [undefined]],
  'an object with no prototype and a literal': [bare({ a: 1 }), { a: 1 }],
  'objects with a key named valueOf': [{ valueOf: 1 }, { valueOf: 1 }],
  'values of two realms': [foreign('{ a: [new Date(1), /a/g] }'), { a: [new Date(1), /a/g] }],
  'maps in another order': [mapOf({ a: [1], b: 2 }), mapOf({ b: 2, a: [1] })],
  'sets of two realms': [foreign('new Set([1, 2])'), new Set([2, 1])],
  'a Buffer and its bytes': [Buffer.from([1, 2]), bytes(1, 2)],
  'views of the same bytes': [new DataView(bytes(9, 1).buffer, 1), new DataView(bytes(1).buffer)],
  'the same address': [new URL('http://a.b'), new URL('http://a.b/')],
  'instances with the same fields': [new Unordered(1), new Unordered(1)],
  'errors of two realms': [foreign('new Error("a")'), new Error('a')],
  'long texts': [long('a'), long('a')],
  'large bigints': [2n ** 80n, 2n ** 80n],
};

const DIFFERENT = {
  'a number and a bigint': [1, 1n],
  'a number and its text': [1, '1'],
  'null and an object': [null, {}],
  'null and undefined': [null, undefined],
  'an array and an object': [[], {}],
  'an inherited key and an own one': [{ toString: Object.prototype.toString }, { a: 1 }],
  'a key named __proto__ and none': [JSON.parse('{"__proto__":{}}'), {}],
  'two dates': [new Date(1), new Date(2)],
  'patterns with other flags': [/a/g, /a/i],
  'maps with swapped values': [mapOf({ a: 1, b: 2 }), mapOf({ a: 2, b: 1 })],
  'two buffers': [bytes(1).buffer, bytes(2).buffer],
  'two shared buffers': [new SharedArrayBuffer(1), new SharedArrayBuffer(2)],
  'typed arrays of two kinds': [bytes(1), new Int8Array([1])],
  'two addresses': [new URL('http://a.b'), new URL('http://a.c')],
  'an instance and a literal': [new Point(1), { x: 1 }],
  'instances of two classes': [new Point(1), new Vector(1)],
  'objects that show no state': [Promise.resolve(), Promise.resolve()],
  'objects that cannot be read': [unreadable(), unreadable()],
  'two functions': [() => 1, () => 1],
  'two symbols': [Symbol('a'), Symbol('a')],
  'long texts that end differently': [long('a'), long('b')],
  'long arrays that start differently': [
    [1, ...new Array(9000)],
    [2, ...new Array(9000)],
  ],
  'bigints with the same low bits': [2n ** 80n, 2n ** 81n],
};

describe('equality by content', () => {
  for (const [expected, pairs] of [
    [true, EQUAL],
    [false, DIFFERENT],
  ]) {
    for (const [title, [left, right]] of Object.entries(pairs)) {
      it(`${expected ? 'holds' : 'does not hold'} for ${title}, at any depth`, () => {
        for (const levels of [0, 1, 10]) {
          const [one, other] = [nested(levels, left), nested(levels, right)];
          expect([equal(one, other), equal(other, one)]).to.eql([expected, expected]);
          expect(findDuplicate([one, other]) !== undefined).to.equal(expected);
        }
      });
    }
  }

  it("agrees with Node's deep equality on generated values", () => {
    fc.assert(
      fc.property(smallValues, smallValues, fc.nat(8), (left, right, levels) => {
        const [one, other] = [nested(levels, left), nested(levels, right)];
        expect(equal(one, other)).to.equal(isDeepStrictEqual(left, right));
        expect(equal(one, structuredClone(one))).to.equal(true);
      }),
      { seed: 1, numRuns: 2000 },
    );
  });

  it('compares 1,000 levels, and gives up beyond', () => {
    expect(equal(nested(1000, 1), nested(1000, 1))).to.equal(true);
    expect(equal(nested(1000, 1), nested(1000, 2))).to.equal(false);
    expect(() => equal(nested(50_000, 1), nested(50_000, 1))).to.throw(TooDeep);
  });

  it('gives up on cycles only where they hide the answer', () => {
    expect(() => equal(cyclic({ a: 1 }), cyclic({ a: 1 }))).to.throw(TooDeep);
    expect(equal(cyclic({ a: 1 }), cyclic({ a: 2 }))).to.equal(false);
    expect(equal(cyclic(), { self: {} })).to.equal(false);
  });

  it('takes an exhausted stack for no verdict', () => {
    const endless = () => ({
      get a() {
        return this.a;
      },
    });
    expect(() => equal(endless(), endless())).to.throw(TooDeep);
    expect(() => findDuplicate([endless(), endless()])).to.throw(TooDeep);
  });

  it('reads a shared part once, not once for each way to it', () => {
    const doubled = (levels) => (levels === 0 ? 1 : new Array(2).fill(doubled(levels - 1)));
    expect(equal(doubled(200), doubled(200))).to.equal(true);
  });
});
