'use strict';

const fc = require('fast-check');
const { hasAtLeastCodePoints } = require('../../../lib/schema/runtime/code-points');

describe('hasAtLeastCodePoints', () => {
  it('counts as iterating does, lone surrogates included', () => {
    const texts = fc.string({ unit: fc.constantFrom('a', '😀', '\ud83d', '\ude00') });
    const agrees = (text, count) => hasAtLeastCodePoints(text, count) === [...text].length >= count;
    fc.assert(fc.property(texts, fc.nat(12), agrees), { seed: 1, numRuns: 3000 });
  });
});
