import { matches, type Positions } from '../../signature/placement';
import type { Scope } from '../../support/generation';
import type { Contract } from '../contract';
import { filledCode } from './admission';

const MAX_CANDIDATES = 16;

/** One way to place the arguments, and the code that tells whether they fit it. */
export interface Candidate {
  readonly positions: Positions;
  readonly fits: string;
}

function fitCode(scope: Scope, contract: Contract, argument: string, slot: number): string {
  const { slots, signature } = contract;
  const test = slots.checkAt(slot)?.quickTest();
  if (!test) return 'true';
  const passes = `${scope.add(test)}(${filledCode(scope, contract, slot, argument)})`;
  const isOptional = slot < signature.checks.length && !slots.isRequired(slot);
  return isOptional ? `(${argument} === undefined || ${passes})` : passes;
}

/** Every placement in the order of trial; none where there are many, or the user's code would run. */
export function candidatesFor(scope: Scope, contract: Contract, count: number): Candidate[] {
  const { slots, signature } = contract;
  const { slotCount, terms, checks } = signature;
  if (terms.last.length > 0) return [];
  if ([...checks, terms.rest].some((check) => check && !check.quickTest())) return [];
  if (slots.makesDefaults) return [];
  const candidates: Candidate[] = [];
  const search = { count, slotCount, slots, spills: terms.rest !== undefined, fits: () => true };
  for (const positions of matches(search)) {
    if (candidates.length === MAX_CANDIDATES) return [];
    const conditions = positions.map((slot, index) => fitCode(scope, contract, `a${index}`, slot));
    candidates.push({ positions, fits: conditions.join(' && ') || 'true' });
  }
  return candidates;
}
