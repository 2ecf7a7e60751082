'use strict';

const { expect } = require('chai');
const { LargeMap } = require('../../../lib/support/equality/large-map');

describe('LargeMap', () => {
  it('keeps the latest number of each key, past the size of one Map', () => {
    const map = new LargeMap(2);
    [...'abcdaef'].forEach((key, index) => map.set(key, index));
    expect([...'abcdefg'].map((key) => map.get(key))).to.eql([4, 1, 2, 3, 5, 6, undefined]);
  });
});
