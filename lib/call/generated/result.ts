import type { Terms } from '../../signature/terms';
import type { Scope } from '../../support/generation';
import type { Contract } from '../contract';
import type { CallForm } from './forms';
import { callAfterBody, resumed } from './hand-over';
import { argumentNames, type Stage } from './stage';

/** What the code after a call's admission is written from. */
export interface Admitted {
  readonly scope: Scope;
  readonly contract: Contract;
  readonly form: CallForm;
  /** The code of the values that the body gets, without the callback's. */
  readonly values: readonly string[];
}

/** Writes `returns` and `post` for the variable `result`. An output goes to the variable `output`. */
export function writeResultChecks(stage: Stage, terms: Terms, values: readonly string[]): void {
  const output = stage.check(terms.returns, 'result');
  if (output) stage.add(`output = ${output};`);
  for (const { holds } of terms.post)
    stage.condition(holds, ['output', `[${values.join()}]`, 'old']);
}

/** Whether the plain path needs the arguments of a call whose body has started. */
export function needsArguments({ signature, settings }: Contract): boolean {
  return signature.terms.post.length > 0 || settings.makeError !== undefined;
}

/**
 * The code of the `Call` with which the plain path takes over after the body. It names no more
 * variables than the checks need, since a closure pays for each one that it keeps.
 */
export function callAfterBodyCode(
  { scope, contract, form, values }: Admitted,
  checking = 'checking',
): string {
  const state = [scope.add(contract), `'${form.mode}'`, checking];
  if (needsArguments(contract)) state.push('receiver', `[${values.join()}]`, 'old');
  if (contract.settings.makeError) state.push(`[${argumentNames(form.passed).join()}]`);
  const call = `${scope.add(callAfterBody)}(${state.join()})`;
  return form.union ? `Object.assign(${call}, { entry: ${scope.add(form.union)} })` : call;
}

export function resumedCode(scope: Scope, call: string, resumedAt = 'undefined'): string {
  return `${scope.add(resumed)}(${call}, answers, ${resumedAt})`;
}
