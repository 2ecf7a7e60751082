'use strict';

const { expect } = require('chai');
const fc = require('fast-check');
const { DefinitionFailure } = require('../../../lib/errors/definition-failure');
const { compilePattern } = require('../../../lib/schema/runtime/pattern');

describe('compilePattern', () => {
  it('reads text by code points where it can', () => {
    expect(compilePattern('^\\p{L}.$').test('é😀')).to.equal(true);
  });

  it('reads the escapes that the u flag forbids', () => {
    expect(compilePattern('^\\_[\\w-.]$').test('_-')).to.equal(true);
  });

  it('says once what is wrong with a malformed pattern', () => {
    expect(() => compilePattern('a: (')).to.throw(
      DefinitionFailure,
      /^is not a valid regular expression: "a: \(" \(Unterminated group\)$/,
    );
  });

  it('answers each time as a fresh RegExp with the same flags would', () => {
    const sources = fc.constantFrom('a', 'a|b', '^b', 'a$', '(a)\\1', 'a.b');
    const flagSets = fc.subarray([...'gimsuy']).map((flags) => flags.join(''));
    const texts = fc.array(fc.string({ unit: fc.constantFrom(...'abA\n'), maxLength: 4 }));
    fc.assert(
      fc.property(sources, flagSets, texts, (source, flags, samples) => {
        const pattern = compilePattern(Object.freeze(new RegExp(source, flags)));
        return samples.every((text) => pattern.test(text) === new RegExp(source, flags).test(text));
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
