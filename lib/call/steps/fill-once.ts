import type { Filler } from '../../schema/check';
import type { Call } from '../call';

/** What each filler has made of one argument. */
export type Fillings = Map<Filler, { readonly given: unknown; readonly filled: unknown }>;

/**
 * An argument with a slot's defaults. `'match'` tries an argument before it places it, so the
 * result is kept where a `makeDefault` may have run for it.
 */
export function filledOnce(
  call: Call,
  argument: number | undefined,
  slot: number,
  given: unknown,
  length?: number,
): unknown {
  const { slots } = call.contract;
  const fill = slots.fillerAt(slot, length);
  if (!fill?.runsUserCode || argument === undefined || given === null) {
    return slots.filled(slot, given, length);
  }
  const fillings: Fillings = ((call.fillings ??= [])[argument] ??= new Map());
  const known = fillings.get(fill);
  if (known && Object.is(known.given, given)) return known.filled;
  const filled = fill(given);
  fillings.set(fill, { given, filled });
  return filled;
}
