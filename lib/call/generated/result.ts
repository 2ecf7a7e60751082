import type { Scope } from '../../support/generation';
import { placeOfResult } from '../steps/result';
import type { CallForm } from './forms';
import { callAfterBody } from './hand-over';
import { type Route, withContractCode, wrappedCode } from './route';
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

/** A shared runner cannot tell whether a call's owner has `makeError`. */
function needsGiven({ contract, isShared }: Route): boolean {
  return isShared || contract.settings.makeError !== undefined;
}

/** Whether the plain path needs the arguments of a call whose body has started. */
export function needsArguments(route: Route): boolean {
  return needsGiven(route) || route.contract.signature.terms.post.length > 0;
}

/**
 * The code of the `Call` with which the plain path takes over after the body. It names no more
 * variables than the checks need, since a closure pays for each one that it keeps. Each parameter
 * after the first is the code of the call's member of that name.
 */
export function callAfterBodyCode(
  { scope, route, form, values }: Admitted,
  answers = 'undefined',
  checking = 'checking',
  resumedAt?: string,
): string {
  const more = [
    needsArguments(route) && `receiver, values: [${values.join()}], old: { value: old }`,
    needsGiven(route) && `given: [${argumentNames(form.passed).join()}]`,
    route.member && `entry: ${scope.add(route.member.union)}`,
    route.constructs && 'newTarget: target',
    resumedAt && `resumedAt: ${resumedAt}`,
  ].filter(Boolean);
  const make = callAfterBody.bind(undefined, form.mode);
  return withContractCode(scope, route, make, [
    checking,
    answers,
    more.length > 0 ? `{ ${more.join()} }` : '',
  ]);
}
