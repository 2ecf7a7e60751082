import type { Check, Pending, Verdict } from '../../schema/check';
import { valueTypes } from '../../schema/value-types';
import { firstMatch, nearestMatch, type Positions, type Search } from '../../signature/placement';
import { markHandled } from '../../support/promises';
import type { Call } from '../call';
import type { Contract } from '../contract';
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

/** What one of the user's checks has said to the generated search, and those before it. */
export interface Asked {
  readonly pair: number;
  readonly verdict: Verdict | Pending;
  readonly earlier: Asked | undefined;
}

/** The verdicts that a call has before its search starts, by `pairOf`. */
function knownVerdicts({ answers, contract }: Call): Map<number, Verdict | Pending> {
  const verdicts = new Map<number, Verdict | Pending>();
  let asked =
    answers?.length && asksUser(contract) ? (answers.shift() as Asked | undefined) : undefined;
  for (; asked; asked = asked.earlier) verdicts.set(asked.pair, asked.verdict);
  return verdicts;
}

/** Whether the search may run a check that cannot be run again. */
export function asksUser({ signature: { checks, terms } }: Contract): boolean {
  return [...checks, terms.rest].some((check) => check && !check.quickTest());
}

/** A number for an argument in a slot. The slots that `rest` describes count as one. */
export function pairOf(
  { signature }: Contract,
  count: number,
  argument: number,
  slot: number,
): number {
  return Math.min(slot, Math.max(signature.slotCount, signature.checks.length)) * count + argument;
}

export function searchFor(
  { signature, slots }: Contract,
  count: number,
  fits: Search['fits'],
): Search {
  return {
    count,
    slotCount: signature.slotCount,
    slots,
    spills: signature.terms.rest !== undefined,
    fits,
  };
}

/**
 * Places arguments under `'match'`. Where nothing fits, they go where their types fit, so that the
 * failure is about the slot that the caller meant. Each is tried in each slot at most once.
 */
export function match(call: Call, values: readonly unknown[]): Placing {
  const { contract } = call;
  const { slots, signature } = contract;
  const placing: Placing = {};
  const verdicts = knownVerdicts(call);

  function verdictOn(argument: number, slot: number, check: Check): Verdict | Pending {
    const pair = pairOf(contract, values.length, argument, slot);
    if (!verdicts.has(pair))
      verdicts.set(pair, check.run(filledOnce(call, argument, slot, values[argument])));
    return verdicts.get(pair);
  }

  function fits(argument: number, slot: number): boolean {
    const value = values[argument];
    const isMissing = value === undefined || (value === null && slots.dropsNull(slot));
    if (isMissing && slot < signature.checks.length && !slots.isRequired(slot)) return true;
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

  const search = searchFor(contract, values.length, fits);
  const positions = firstMatch(search) ?? nearestMatch(search, distance);
  return placing.unawaitable === undefined ? { positions } : placing;
}
