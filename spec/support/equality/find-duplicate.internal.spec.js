'use strict';

const { isDeepStrictEqual } = require('node:util');
const { expect } = require('chai');
const fc = require('fast-check');
const { TooDeep } = require('../../../lib/support/depth');
const { findDuplicate } = require('../../../lib/support/equality/find-duplicate');
const { cyclic, nested, smallValues } = require('./values');

function byComparingEveryPair(items) {
  for (const [later, item] of items.entries()) {
    const earlier = items.findIndex((other) => isDeepStrictEqual(item, other));
    if (earlier < later) return [earlier, later];
  }
  return undefined;
}

describe('findDuplicate', () => {
  const ITEMS = { values: smallValues, primitives: fc.oneof(fc.nat(200), fc.constant(NaN)) };
  for (const [kind, items] of Object.entries(ITEMS)) {
    it(`finds the same pair of generated ${kind} as comparing every pair does`, () => {
      fc.assert(
        fc.property(fc.array(items, { maxLength: 24, size: 'max' }), (array) => {
          expect(findDuplicate(array)).to.eql(byComparingEveryPair(array));
        }),
        { seed: 1, numRuns: 500 },
      );
    });
  }

  it('finds a repeated "__proto__"', () => {
    expect(findDuplicate(['a', '__proto__', '__proto__'])).to.eql([1, 2]);
  });

  it('reads each item of a long array once', () => {
    let reads = 0;
    const items = Array.from({ length: 20_000 }, (_, id) => ({
      get id() {
        reads++;
        return id;
      },
    }));
    expect(findDuplicate([...items, { id: 7 }])).to.eql([7, 20_000]);
    expect(reads).to.equal(20_000);
  });

  it('judges cyclic items that are the same object, or differ elsewhere', () => {
    const item = cyclic({ id: 1 });
    expect(findDuplicate([item, cyclic({ id: 2 }), item])).to.eql([0, 2]);
    expect(findDuplicate([item, cyclic({ id: 2 })])).to.equal(undefined);
  });

  it('gives up where a cycle or the depth limit hides the answer', () => {
    expect(() => findDuplicate([cyclic(), cyclic()])).to.throw(TooDeep);
    expect(() => findDuplicate([nested(2000, 1), nested(2000, 2)])).to.throw(TooDeep);
  });
});
