import { counted } from '../../../errors/text';
import { type Assertion, issueOf, SIZE_MARGIN } from './assertion';
import type { Keyword } from './keyword';
import { COUNT } from './shapes';

/** How to count the parts of a value. */
export interface Measure extends Pick<Assertion, 'family' | 'readsParts'> {
  readonly nouns: readonly [singular: string, plural: string];
  /** Absent for a value of another family. */
  readonly sizeOf: (value: unknown) => number | undefined;
}

/** The keywords `min…` and `max…` for a measure, such as `minItems` and `maxItems`. */
export function sizeKeywords(ending: string, { nouns, sizeOf, ...traits }: Measure): Keyword[] {
  function bound(keyword: string, side: string, limit: number): Omit<Assertion, 'test'> {
    const expected = `must have at ${side} ${counted(limit, ...nouns)}`;
    return {
      keyword,
      params: { limit },
      ...traits,
      issue: (value) => issueOf(keyword, expected, value, String(sizeOf(value))),
    };
  }
  const least = (limit: number): Assertion => ({
    ...bound(`min${ending}`, 'least', limit),
    test: (value) => (sizeOf(value) ?? limit) >= limit,
  });
  const most = (limit: number): Assertion => ({
    ...bound(`max${ending}`, 'most', limit),
    test: (value) => (sizeOf(value) ?? limit) <= limit,
    isFarPast: (value) => (sizeOf(value) ?? limit) > limit + SIZE_MARGIN,
  });
  return [
    { name: `min${ending}`, shape: COUNT, read: least },
    { name: `max${ending}`, shape: COUNT, read: most },
  ];
}
