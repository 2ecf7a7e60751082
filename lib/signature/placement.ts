import type { Slots } from './slots';

/** The slot of each argument, in the caller's order. */
export type Positions = readonly number[];

export function firstSlots(count: number): number[] {
  // `Array.from` takes ten times as long, and the plain path comes here at every call.
  const slots: number[] = [];
  while (slots.length < count) slots.push(slots.length);
  return slots;
}

/** The number of slots up to the last that holds an argument. */
export function slotsReached(positions: Positions): number {
  return (positions.at(-1) ?? -1) + 1;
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
 * The earliest way to give the arguments slots that fit and skip only optional ones. A dead end is
 * remembered, so each argument is tried in each slot at most once.
 */
export function firstMatch({
  count,
  slotCount,
  slots,
  spills,
  fits,
}: Search): Positions | undefined {
  const taken: number[] = [];
  let deadEnds: Set<number> | undefined;

  function goesOnFrom(slot: number): boolean {
    const argument = taken.length;
    if (slot === slotCount) {
      const left = firstSlots(count - argument);
      if (left.length > 0 && !spills) return false;
      if (!left.every((offset) => fits(argument + offset, slot + offset))) return false;
      for (const offset of left) taken.push(slot + offset);
      return true;
    }
    const state = argument * slotCount + slot;
    if (deadEnds?.has(state) || (!spills && count - argument > slotCount - slot)) return false;
    if (argument < count && fits(argument, slot)) {
      taken.push(slot);
      if (goesOnFrom(slot + 1)) return true;
      taken.pop();
    }
    if (!slots.isRequired(slot) && goesOnFrom(slot + 1)) return true;
    (deadEnds ??= new Set()).add(state);
    return false;
  }

  return goesOnFrom(0) ? taken : undefined;
}

/**
 * The placement whose arguments are nearest to their slots, or the earliest of several.
 * @param distance 0 for a fit, and `Infinity` where an argument cannot have been meant for a slot.
 */
export function nearestMatch(
  { count, slotCount, slots, spills }: Omit<Search, 'fits'>,
  distance: (argument: number, slot: number) => number,
): Positions | undefined {
  const known = new Map<number, { total: number; takes: boolean }>();

  function best(argument: number, slot: number): { total: number; takes: boolean } {
    const state = argument * (slotCount + 1) + slot;
    let found = known.get(state);
    if (found) return found;
    let [taking, skipping] = [Infinity, Infinity];
    if (slot === slotCount) {
      taking = spills || argument === count ? 0 : Infinity;
      for (let left = argument; left < count && taking < Infinity; left++) {
        taking += distance(left, slot + left - argument);
      }
    } else if (spills || count - argument <= slotCount - slot) {
      if (argument < count) taking = distance(argument, slot);
      if (taking < Infinity) taking += best(argument + 1, slot + 1).total;
      if (!slots.isRequired(slot)) skipping = best(argument, slot + 1).total;
    }
    known.set(state, (found = { total: Math.min(taking, skipping), takes: taking <= skipping }));
    return found;
  }

  if (best(0, 0).total === Infinity) return undefined;
  const positions: number[] = [];
  for (let slot = 0; positions.length < count; slot++) {
    if (slot >= slotCount || best(positions.length, slot).takes) positions.push(slot);
  }
  return positions;
}

/** Puts each value in its slot. The list ends with the last slot that got one. */
export function spread<Value>(
  values: readonly Value[],
  positions: Positions,
): (Value | undefined)[] {
  const placed: (Value | undefined)[] = [];
  positions.forEach((slot, argument) => {
    while (placed.length < slot) placed.push(undefined);
    placed.push(values[argument]);
  });
  return placed;
}

/** The slots of `count` more arguments, which follow every slot and every variadic argument. */
export function withLast(leading: Positions, count: number, slotCount: number): Positions {
  const start = Math.max(slotsReached(leading), slotCount);
  return [...leading, ...firstSlots(count).map((index) => start + index)];
}
