// The search of `'match'` as code. It is written by running the plain search against every series of
// answers, so it asks the same questions in the same order.
import type { Check } from '../../schema/check';
import { firstMatch, type Positions } from '../../signature/placement';
import type { Scope } from '../../support/generation';
import type { Contract } from '../contract';
import { type Asked, asksUser, pairOf, searchFor } from '../steps/match';
import { filledCode } from './admission';

const MAX_QUESTIONS = 128;

/** Runs a user's check, and keeps its verdict for the plain path. */
function ask(earlier: Asked | undefined, pair: number, check: Check, value: unknown): Asked {
  return { pair, verdict: check.run(value), earlier };
}

/** A promise decides nothing. */
function fitOf({ verdict }: Asked): boolean | undefined {
  return verdict?.kind === 'pending' ? undefined : verdict?.kind !== 'failed';
}

/** Whether an argument fits a slot. */
interface Question {
  readonly argument: number;
  readonly slot: number;
  readonly pair: number;
}

function fitCode(scope: Scope, contract: Contract, { argument, slot, pair }: Question): string {
  const { slots, signature } = contract;
  const check = slots.checkAt(slot);
  if (!check) return 'true';
  const test = check.quickTest();
  const value = filledCode(scope, contract, slot, `a${argument}`);
  const passes = test
    ? `${scope.add(test)}(${value})`
    : `${scope.add(fitOf)}(asked = ${scope.add(ask)}(asked, ${pair}, ${scope.add(check)}, ${value}))`;
  if (slot >= signature.checks.length || slots.isRequired(slot)) return passes;
  const isNull = signature.terms.nullAsMissing
    ? `(a${argument} === null && ${scope.add(slots)}.dropsNull(${slot})) || `
    : '';
  return `a${argument} === undefined || ${isNull}${passes}`;
}

/** An expression for the index of the placement that a call gets, or -1 where the plain path must tell. */
export interface Choice {
  readonly code: string;
  readonly placements: readonly Positions[];
}

/**
 * For one argument under `['number?', 'string?']`:
 *
 *     ((fit = a0 === undefined || $0(a0)) ? 0 : ((fit = a0 === undefined || $1(a0)) ? 1 : -1))
 */
export function writeChoice(scope: Scope, contract: Contract, count: number): Choice {
  const placements: Positions[] = [];
  let questions = 0;

  function codeAfter(known: ReadonlyMap<number, boolean>): string {
    let open: Question | undefined;
    const positions = firstMatch(
      searchFor(contract, count, (argument, slot) => {
        const pair = pairOf(contract, count, argument, slot);
        if (!known.has(pair)) open ??= { pair, argument, slot };
        return known.get(pair) ?? false;
      }),
    );
    if (!open) return String(positions ? placements.push(positions) - 1 : -1);
    if (questions++ >= MAX_QUESTIONS) return '-1';
    const yes = codeAfter(new Map(known).set(open.pair, true));
    const no = codeAfter(new Map(known).set(open.pair, false));
    const otherwise = asksUser(contract) ? `fit !== false ? -1 : ${no}` : no;
    return `((fit = ${fitCode(scope, contract, open)}) ? ${yes} : ${otherwise})`;
  }

  return { code: codeAfter(new Map()), placements };
}
