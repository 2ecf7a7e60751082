import type { Slots } from './slots';

/** The slot of each argument, in the caller's order. */
export type Positions = readonly number[];

export function firstSlots(count: number): number[] {
  return Array.from({ length: count }, (_, slot) => slot);
}

/** Required slots are served first; either kind is served from the right. */
export function placeRight(count: number, slotCount: number, slots: Slots): Positions {
  if (count >= slotCount) return firstSlots(count);
  const fromRight = firstSlots(slotCount).reverse();
  const required = fromRight.filter((slot) => slots.isRequired(slot));
  const optional = fromRight.filter((slot) => !slots.isRequired(slot));
  return [...required, ...optional].slice(0, count).sort((one, other) => one - other);
}

export interface Search {
  /** The number of arguments. */
  readonly count: number;
  readonly slotCount: number;
  readonly slots: Slots;
  /** Whether arguments may go on past the last slot, as they may where there is a `rest`. */
  readonly spills: boolean;
  readonly fits: (argument: number, slot: number) => boolean;
}

/**
 * Every way to give the arguments slots that fit and skip only optional ones, earliest first.
 * A dead end is remembered, so finding the first tries each argument in each slot at most once.
 */
export function* matches(search: Search): Generator<Positions, undefined> {
  const { count, slotCount, slots, spills, fits } = search;
  const deadEnds = new Set<number>();
  const taken: number[] = [];

  function* from(slot: number): Generator<Positions, boolean> {
    const argument = taken.length;
    if (slot === slotCount) {
      const left = firstSlots(count - argument);
      if (left.length > 0 && !spills) return false;
      if (!left.every((offset) => fits(argument + offset, slot + offset))) return false;
      yield [...taken, ...left.map((offset) => slot + offset)];
      return true;
    }
    const state = argument * slotCount + slot;
    if (deadEnds.has(state) || (!spills && count - argument > slotCount - slot)) return false;
    let found = false;
    if (argument < count && fits(argument, slot)) {
      taken.push(slot);
      found = yield* from(slot + 1);
      taken.pop();
    }
    if (!slots.isRequired(slot)) found = (yield* from(slot + 1)) || found;
    if (!found) deadEnds.add(state);
    return found;
  }

  yield* from(0);
}

/** Puts each value in its slot. The list ends with the last slot that got one. */
export function spread(values: readonly unknown[], positions: Positions): unknown[] {
  const placed: unknown[] = [];
  positions.forEach((slot, argument) => {
    while (placed.length < slot) placed.push(undefined);
    placed.push(values[argument]);
  });
  return placed;
}
