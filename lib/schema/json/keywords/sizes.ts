import { counted } from '../../../errors/text';
import { type Assertion, issueOf, SIZE_MARGIN } from './assertion';
import type { Table } from './keyword';
import { COUNT } from './shapes';

/** How to count the parts of a value. */
export interface Measure extends Pick<Assertion, 'family' | 'readsParts'> {
  readonly nouns: readonly [singular: string, plural: string];
  /** Absent for a value of another family. */
  readonly sizeOf: (value: unknown) => number | undefined;
}

/** The keywords `min…` and `max…` for a measure, such as `minItems` and `maxItems`. */
export function sizeKeywords(ending: string, { nouns, sizeOf, ...traits }: Measure): Table {
  function bound(side: 'min' | 'max', limit: number): Assertion {
    const keyword = side + ending;
    const expected = `must have at ${side === 'min' ? 'least' : 'most'} ${counted(limit, ...nouns)}`;

    return {
      keyword,
      params: { limit },
      ...traits,
      test:
        side === 'min'
          ? (value) => (sizeOf(value) ?? limit) >= limit
          : (value) => (sizeOf(value) ?? limit) <= limit,
      isFarPast:
        side === 'min' ? undefined : (value) => (sizeOf(value) ?? limit) > limit + SIZE_MARGIN,
      issue: (value) => issueOf(keyword, expected, value, String(sizeOf(value))),
    };
  }
  return {
    [`min${ending}`]: { ...COUNT, read: (limit) => bound('min', limit) },
    [`max${ending}`]: { ...COUNT, read: (limit) => bound('max', limit) },
  };
}
