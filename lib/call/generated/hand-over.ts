import type { Mode } from '../../signature/callable';
import type { Callable } from '../../support/values';
import { Call } from '../call';
import type { Contract } from '../contract';
import { attempt, type Progress } from '../progress';
import { admit } from '../steps/admit';
import { takeCallback } from '../steps/callback';

/** What the user's checks have answered on the generated path, or what one of them threw. */
export type Answers = unknown[] | { readonly error: unknown } | undefined;

/**
 * Takes a call through the plain path's steps before the body, from their start, and returns the
 * arguments of `proceed`. No check that has answered runs again.
 */
export function startOver(
  contract: Contract,
  answers: Answers,
  receiver: unknown,
  ...values: unknown[]
): [Call, Progress] {
  const call = resumed(new Call(contract, receiver, values), answers);
  if (answers) call.checking = true;
  if (call.thrown) void takeCallback(call);
  return [call, attempt(call, admit)];
}

/** The state in which the plain path would be once the body has started. */
export function callAfterBody(
  contract: Contract,
  mode: Mode,
  checking: boolean,
  receiver?: unknown,
  values: unknown[] = [],
  old?: unknown,
  given?: readonly unknown[],
): Call {
  const call = new Call(contract, receiver, values);
  return Object.assign(call, { mode, checking, old: { value: old }, given });
}

/** Gives a call the answers about its result. `resumedAt` is the function that has the result. */
export function resumed(call: Call, answers: Answers, resumedAt?: Callable): Call {
  call.resumedAt = resumedAt;
  if (Array.isArray(answers)) call.answers = answers;
  else call.thrown = answers;
  return call;
}
