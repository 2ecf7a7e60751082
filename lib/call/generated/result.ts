import type { Terms } from '../../signature/terms';
import type { Scope } from '../../support/generation';
import type { Contract } from '../contract';
import { callAfterBody, resumed } from './hand-over';
import type { Stage } from './stage';

/** Writes `returns` and `post` for the variable `result`. An output goes to the variable `output`. */
export function writeResultChecks(stage: Stage, terms: Terms, values: readonly string[]): void {
  const output = stage.check(terms.returns, 'result');
  if (output) stage.add(`output = ${output};`);
  for (const { holds } of terms.post)
    stage.condition(holds, ['output', `[${values.join()}]`, 'old']);
}

/**
 * The code of the `Call` with which the plain path takes over after the body. It names no more
 * variables than the checks need, since a closure pays for each one that it keeps.
 */
export function callAfterBodyCode(
  scope: Scope,
  contract: Contract,
  values: readonly string[],
  checking = 'checking',
): string {
  const state =
    contract.signature.terms.post.length > 0 ? `, receiver, [${values.join()}], old` : '';
  return `${scope.add(callAfterBody)}(${scope.add(contract)}, ${checking}${state})`;
}

export function resumedCode(scope: Scope, call: string, resumedAt = 'undefined'): string {
  return `${scope.add(resumed)}(${call}, answers, ${resumedAt})`;
}
