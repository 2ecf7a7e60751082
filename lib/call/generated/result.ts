import type { Scope } from '../../support/generation';
import { placeOfResult } from '../steps/result';
import type { CallForm } from './forms';
import { callAfterBody, resumed } from './hand-over';
import { contractCode, type Route, wrappedCode } from './route';
import { argumentNames, type Stage } from './stage';

/** What the code after a call's admission is written from. */
export interface Admitted {
  readonly scope: Scope;
  readonly route: Route;
  readonly form: CallForm;
  /** The code of the values that the body gets, without the callback's. */
  readonly values: readonly string[];
}

/** Writes `returns` and `post` for the variable `result`. What replaces it goes to `output`. */
export function writeResultChecks(stage: Stage, { scope, route, form, values }: Admitted): void {
  const { signature } = route.contract;
  const { returns, post } = signature.terms;
  const output = stage.check(returns, 'result');
  if (output) stage.add(`output = ${output};`);
  for (const { holds } of post) stage.condition(holds, ['output', `[${values.join()}]`, 'old']);
  if (!returns?.signature) return;
  const place = placeOfResult(signature, form.mode);
  stage.add(`output = ${wrappedCode(scope, route, returns.signature, place, 'output')};`);
}

/** Whether the plain path needs the arguments of a call whose body has started. */
export function needsArguments({ contract, isShared = false }: Route): boolean {
  return (
    isShared ||
    contract.signature.terms.post.length > 0 ||
    contract.settings.makeError !== undefined
  );
}

/**
 * The code of the `Call` with which the plain path takes over after the body. It names no more
 * variables than the checks need, since a closure pays for each one that it keeps.
 */
export function callAfterBodyCode(
  { scope, route, form, values }: Admitted,
  checking = 'checking',
): string {
  const { contract, isShared, member, constructs } = route;
  const state = [contractCode(scope, route), `'${form.mode}'`, checking];
  if (needsArguments(route)) state.push('receiver', `[${values.join()}]`, 'old');
  if (isShared ?? contract.settings.makeError) state.push(`[${argumentNames(form.passed).join()}]`);
  const call = `${scope.add(callAfterBody)}(${state.join()})`;
  if (member) return `Object.assign(${call}, { entry: ${scope.add(member.union)} })`;
  return constructs ? `Object.assign(${call}, { newTarget: target })` : call;
}

export function resumedCode(scope: Scope, call: string, resumedAt = 'undefined'): string {
  return `${scope.add(resumed)}(${call}, answers, ${resumedAt})`;
}
