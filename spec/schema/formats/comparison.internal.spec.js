'use strict';

const { expect } = require('chai');
const fc = require('fast-check');
const { formatComparison } = require('../../../lib/schema/formats/formats');

const comparisonOf = (name, formats = new Map()) => formatComparison(name, { formats });

/** For each format, moments from early to late. The texts in one list are the same moment. */
const ORDERS = {
  date: [['0001-01-01'], ['0099-12-31'], ['1970-01-01'], ['2020-02-29'], ['2020-03-01']],
  time: [
    ['00:30:00+01:00'],
    ['00:00:00Z', '01:00:00+01:00', '00:00:00.000z'],
    ['00:00:00.0001Z'],
    ['00:00:00-00:30'],
    ['23:59:59.9Z'],
    ['23:59:60Z', '15:59:60-08:00'],
    ['23:30:00-01:00'],
  ],
  'iso-time': [['09:00:00+02'], ['08:00:00', '08:00:00Z', '09:30:00+0130'], ['07:30:00-01']],
  'date-time': [
    ['1969-12-31T23:59:59.999999Z'],
    ['1970-01-01T00:00:00Z', '1969-12-31t19:00:00-05:00', '1970-01-01 00:00:00.0z'],
    ['2016-12-31T23:59:60.5Z'],
    ['2017-01-01T00:00:00Z'],
  ],
  'iso-date-time': [
    ['2020-01-02T00:30:00+02'],
    ['2020-01-01T23:00:00', '2020-01-02T00:00:00+0100'],
    ['2020-01-01T22:30:00-01'],
  ],
};

describe('the comparison of a format', () => {
  for (const [name, order] of Object.entries(ORDERS)) {
    it(`puts each ${name} in order, across zones`, () => {
      const ranked = order.flatMap((texts, rank) => texts.map((text) => [text, rank]));
      for (const [first, rank] of ranked) {
        for (const [second, otherRank] of ranked) {
          const sign = Math.sign(comparisonOf(name)(first, second));
          expect(sign, `${first} and ${second}`).to.equal(Math.sign(rank - otherRank));
        }
      }
    });
  }

  it('agrees with Date on a date-time in any zone', () => {
    const texts = fc
      .tuple(
        fc.date({ min: new Date('2020-02-28'), max: new Date('2020-03-02'), noInvalidDate: true }),
        fc.constantFrom('Z', '+23:59', '-23:59', '+05:45', '-00:30'),
      )
      .map(([date, zone]) => date.toISOString().replace('Z', zone));
    const agrees = (first, second) =>
      Math.sign(comparisonOf('date-time')(first, second)) ===
      Math.sign(Date.parse(first) - Date.parse(second));
    fc.assert(fc.property(texts, texts, agrees), { seed: 1, numRuns: 1000 });
  });

  it("is absent for any other format, for the user's own, and under formats: false", () => {
    expect(comparisonOf('email')).to.equal(undefined);
    expect(comparisonOf('date', new Map([['date', /^\d+$/]]))).to.equal(undefined);
    expect(comparisonOf('date', false)).to.equal(undefined);
  });
});
