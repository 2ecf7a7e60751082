import type { Check, Pending, Verdict } from '../../schema/check';
import { valueTypes } from '../../schema/value-types';
import { matches, nearestMatch, type Positions } from '../../signature/placement';
import { markHandled } from '../../support/promises';
import type { Call } from '../call';
import { filledOnce } from './fill-once';

export interface Placing {
  /** Absent where the arguments stay where they are. */
  positions?: Positions | undefined;
  /** The argument whose check returned a promise, which ends a search. */
  unawaitable?: number;
}

/** What a value can fail as a whole, and still be of the type that the schema asks for. */
const BOUND = /^(?:min|max|exclusive|multipleOf|divisibleBy|pattern|format|uniqueItems|contains)/;

/** How near a value that fails a check comes: 1 for a flaw in it, 2 for its type and no more. */
function distanceOf({ types = [] }: Check, value: unknown, verdict: Verdict | Pending): number {
  if (verdict?.kind !== 'failed') return Infinity;
  if (verdict.issues.every(({ path, keyword }) => path.length > 0 || BOUND.test(keyword))) return 1;
  // A fraction is a bad integer.
  const named = types.map((type) => valueTypes.get(type === 'integer' ? 'number' : type));
  return named.some((type) => type?.test(value)) ? 2 : Infinity;
}

/**
 * Places arguments under `'match'`. Where nothing fits, they go where their types fit, so that the
 * failure is about the slot that the caller meant. Each is tried in each slot at most once.
 */
export function match(call: Call, values: readonly unknown[]): Placing {
  const { slots, signature } = call.contract;
  const { slotCount, terms, checks } = signature;
  const placing: Placing = {};
  const verdicts = new Map<number, Verdict | Pending>();

  function verdictOn(argument: number, slot: number, check: Check): Verdict | Pending {
    const pair = Math.min(slot, Math.max(slotCount, checks.length)) * values.length + argument;
    if (!verdicts.has(pair))
      verdicts.set(pair, check.run(filledOnce(call, argument, slot, values[argument])));
    return verdicts.get(pair);
  }

  function fits(argument: number, slot: number): boolean {
    const value = values[argument];
    const isMissing = value === undefined || (value === null && slots.dropsNull(slot));
    if (isMissing && slot < checks.length && !slots.isRequired(slot)) return true;
    if (placing.unawaitable !== undefined) return false;
    const check = slots.checkAt(slot);
    if (!check) return true;
    const test = check.quickTest();
    if (test) return test(filledOnce(call, argument, slot, value));
    const verdict = verdictOn(argument, slot, check);
    if (verdict === undefined || verdict.kind === 'output') return true;
    if (verdict.kind === 'pending') markHandled(verdict.promise);
    if (verdict.kind !== 'failed') placing.unawaitable = argument;
    return false;
  }

  function distance(argument: number, slot: number): number {
    if (fits(argument, slot)) return 0;
    const check = slots.checkAt(slot);
    if (!check || placing.unawaitable !== undefined) return Infinity;
    return distanceOf(check, values[argument], verdictOn(argument, slot, check));
  }

  const search = { count: values.length, slotCount, slots, spills: terms.rest !== undefined, fits };
  const positions = matches(search).next().value ?? nearestMatch(search, distance);
  return placing.unawaitable === undefined ? { positions } : placing;
}
