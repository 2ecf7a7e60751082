import { counted } from '../../../errors/text';
import { isObject } from '../../../support/values';
import { findDuplicate } from '../../runtime/find-duplicate';
import type { Keywords } from '../reading/keywords';
import type { Assertion, Assertions } from './assertion';

interface Measure {
  readonly nouns: readonly [singular: string, plural: string];
  /** Absent for a value of another type. */
  readonly sizeOf: (value: unknown) => number | undefined;
}

const ITEMS: Measure = {
  nouns: ['item', 'items'],
  sizeOf: (value) => (Array.isArray(value) ? value.length : undefined),
};

const PROPERTIES: Measure = {
  nouns: ['property', 'properties'],
  sizeOf: (value) =>
    isObject(value) ? Object.values(value).filter((one) => one !== undefined).length : undefined,
};

function size(keyword: string, limit: unknown, { nouns, sizeOf }: Measure): Assertion | undefined {
  if (typeof limit !== 'number') return undefined;
  const isLeast = keyword.startsWith('min');
  const expected = `must have at ${isLeast ? 'least' : 'most'} ${counted(limit, ...nouns)}`;
  return {
    test: isLeast
      ? (value) => (sizeOf(value) ?? limit) >= limit
      : (value) => (sizeOf(value) ?? limit) <= limit,
    report: (value) => ({ path: [], keyword, expected, value, received: String(sizeOf(value)) }),
  };
}

const UNIQUE_ITEMS: Assertion = {
  test: (value, run) => !Array.isArray(value) || !findDuplicate(value, run?.numbering()),
  report(value) {
    // Items with getters need not be equal a second time.
    const pair = findDuplicate(value as unknown[])?.join(' and ');
    const received = pair === undefined ? false : `equal items at ${pair}`;
    return {
      path: [],
      keyword: 'uniqueItems',
      expected: 'must have unique items',
      value,
      received,
    };
  },
};

export function collectionAssertions(keywords: Keywords): Assertions {
  return [
    size('minItems', keywords.minItems, ITEMS),
    size('maxItems', keywords.maxItems, ITEMS),
    keywords.uniqueItems === true && UNIQUE_ITEMS,
    size('minProperties', keywords.minProperties, PROPERTIES),
    size('maxProperties', keywords.maxProperties, PROPERTIES),
  ];
}
