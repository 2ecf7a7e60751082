'use strict';

const { expect } = require('chai');
const fc = require('fast-check');
const { isMultipleOf } = require('../../../lib/schema/runtime/multiple-of');

describe('isMultipleOf', () => {
  const CASES = [
    [19.99, 0.01, true],
    [19.995, 0.01, false],
    [1234567890123.45, 0.01, true],
    [0.1 + 0.2, 0.1, false],
    [-4.5, 1.5, true],
    [0, 0.3, true],
    [1e308, 0.123456789, false],
    [1e308, 0.5, true],
    [1e-320, 1e-321, true],
    [1e-20, 1, false],
    [10n ** 30n, 10, true],
    [10n ** 30n + 1n, 10, false],
    [3n, 1.5, true],
    [7.5, 5n, false],
    [NaN, 1, false],
    [Infinity, 1, false],
    [1, Infinity, false],
    [1, 0, false],
    [1n, 0, false],
  ];
  for (const [value, divisor, expected] of CASES) {
    it(`finds that ${value} is ${expected ? 'a' : 'no'} multiple of ${divisor}`, () => {
      expect(isMultipleOf(value, divisor)).to.equal(expected);
    });
  }

  it('agrees with whole-number arithmetic, wherever the decimal point stands', () => {
    const steps = fc.integer({ min: 1, max: 99_999 });
    const factors = fc.integer({ min: -1e9, max: 1e9 });
    const exponents = fc.integer({ min: -25, max: 25 });
    fc.assert(
      fc.property(steps, factors, fc.nat(2), exponents, (step, factor, extra, exponent) => {
        const [value, divisor] = [step * factor + extra, step].map((digits) =>
          Number(`${digits}e${exponent}`),
        );
        return isMultipleOf(value, divisor) === (extra % step === 0);
      }),
      { seed: 1, numRuns: 10_000 },
    );
  });
});
