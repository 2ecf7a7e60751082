import { TooDeep } from '../depth';
import { isPrimitive } from '../values';
import { LargeMap } from './large-map';
import { Numbering } from './numbering';

type Pair = [earlier: number, later: number];

/** What has been read of one value, so that a part which many of its arrays hold is read once. */
export interface Comparisons {
  numbering?: Numbering | undefined;
}

// Up to here, comparing every pair of primitives costs less than making a map.
const MAX_COMPARED_IN_PAIRS = 16;

function amongFewPrimitives(items: readonly unknown[]): Pair | undefined {
  for (let later = 1; later < items.length; later++) {
    const item = items[later];
    for (let earlier = 0; earlier < later; earlier++) {
      const other = items[earlier];
      if (item === other || (item !== item && other !== other)) return [earlier, later];
    }
  }
  return undefined;
}

/**
 * The indexes of the first two items that are `equal`, the lower one first, in time linear in the
 * array's whole size. It throws `TooDeep` where a cycle or the depth limit hides the answer.
 */
export function findDuplicate(
  items: readonly unknown[],
  shared: Comparisons = {},
): Pair | undefined {
  if (items.length < 2) return undefined;
  if (items.length <= MAX_COMPARED_IN_PAIRS && items.every(isPrimitive)) {
    return amongFewPrimitives(items);
  }
  const numbering = (shared.numbering ??= new Numbering());
  const indexes = new LargeMap<number>();
  for (let later = 0; later < items.length; later++) {
    const number = numbering.numberOf(items[later], 0);
    const earlier = indexes.get(number);
    if (earlier !== undefined) {
      if (number < 0 && items[earlier] !== items[later]) throw new TooDeep();
      return [earlier, later];
    }
    indexes.set(number, later);
  }
  return undefined;
}
