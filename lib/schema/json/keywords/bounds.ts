import type { Assertion } from './assertion';
import type { Keyword } from './keyword';

export type Numeric = number | bigint;

/** One of the four bounds, on a number or on a point in time. */
export interface Bound {
  readonly keyword: string;
  readonly comparison: string;
  /** False for `NaN`, which is within no bound. */
  readonly holds: (value: Numeric, limit: Numeric) => boolean;
  readonly forNumber: Words;
  readonly forTime: Words;
}

type Words = readonly [wanted: string, received: string];

export const BOUNDS: readonly [Bound, Bound, Bound, Bound] = [
  {
    keyword: 'minimum',
    comparison: '>=',
    holds: (value, limit) => value >= limit,
    forNumber: ['be at least', 'a smaller'],
    forTime: ['not be before', 'an earlier'],
  },
  {
    keyword: 'maximum',
    comparison: '<=',
    holds: (value, limit) => value <= limit,
    forNumber: ['be at most', 'a larger'],
    forTime: ['not be after', 'a later'],
  },
  {
    keyword: 'exclusiveMinimum',
    comparison: '>',
    holds: (value, limit) => value > limit,
    forNumber: ['be greater than', 'an equal or smaller'],
    forTime: ['be after', 'an equal or earlier'],
  },
  {
    keyword: 'exclusiveMaximum',
    comparison: '<',
    holds: (value, limit) => value < limit,
    forNumber: ['be less than', 'an equal or larger'],
    forTime: ['be before', 'an equal or later'],
  },
];

/** `'format'` and `'minimum'` give `'formatMinimum'`. */
export function prefixed(prefix: string, keyword: string): string {
  return prefix + keyword.charAt(0).toUpperCase() + keyword.slice(1);
}

/** Reads a bound's keyword. Up to draft 04, an exclusive bound may be a flag on the bound beside it. */
export function readingOf(
  bound: Bound,
  assert: (bound: Bound, limit: Numeric) => Assertion,
): Keyword {
  const exclusive = BOUNDS.find(({ keyword }) => keyword === prefixed('exclusive', bound.keyword));
  return {
    name: bound.keyword,
    read: (limit: Numeric | boolean, { members }) =>
      typeof limit === 'boolean'
        ? undefined
        : assert(exclusive && members[exclusive.keyword] === true ? exclusive : bound, limit),
  };
}
