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

/** Whether the plain path needs the arguments of a call whose body has started. */
export function needsArguments({ contract, isShared = false }: Route): boolean {
  return (
    isShared ||
    contract.signature.terms.post.length > 0 ||
    contract.settings.makeError !== undefined
  );
}

/** The code of what a `Call` has, where that is not the usual. */
interface CallCodes {
  readonly checking?: string;
  readonly answers?: string;
  readonly resumedAt?: string;
}

/**
 * The code of the `Call` with which the plain path takes over after the body. It names no more
 * variables than the checks need, since a closure pays for each one that it keeps.
 */
export function callAfterBodyCode(
  { scope, route, form, values }: Admitted,
  { checking = 'checking', answers, resumedAt }: CallCodes = {},
): string {
  const { contract, isShared, member, constructs } = route;
  const more = [
    needsArguments(route) && `receiver, values: [${values.join()}], old: { value: old }`,
    (isShared ?? contract.settings.makeError) && `given: [${argumentNames(form.passed).join()}]`,
    member && `entry: ${scope.add(member.union)}`,
    constructs && 'newTarget: target',
    resumedAt && `resumedAt: ${resumedAt}`,
  ].filter(Boolean);
  const rest = more.length > 0 ? [answers ?? 'undefined', `{ ${more.join()} }`] : (answers ?? []);
  return withContractCode(
    scope,
    route,
    callAfterBody.bind(undefined, form.mode),
    [checking].concat(rest),
  );
}
