import type { Mode } from '../../signature/callable';
import type { Callable } from '../../support/values';
import { Call } from '../call';
import type { Contract } from '../contract';
import { attempt, type Progress } from '../progress';
import { admit } from '../steps/admit';
import { takeCallback } from '../steps/callback';

/** What the user's checks have answered on the generated path, or what one of them threw. */
export type Answers = unknown[] | { readonly error: unknown } | undefined;

/** The answers for each member of a union that has been tried. */
export type EarlierAnswers = Answers[] | undefined;

/** Adds the answers for one member. Most members have none, and a call then allocates nothing. */
export function withAnswers(
  earlier: EarlierAnswers,
  index: number,
  answers: Answers,
): EarlierAnswers {
  if (answers === undefined) return earlier;
  const all = earlier ?? [];
  all[index] = answers;
  return all;
}

/** Gives a call the answers about its arguments, so that no check that has answered runs again. */
export function restarted(call: Call, answers: Answers): Call {
  // What a check threw skips the steps, but must still find the callback.
  if (resumed(call, answers).thrown) void takeCallback(call);
  return call;
}

/** Takes a call through the plain path's steps before the body, and returns the arguments of `proceed`. */
export function startOver(
  contract: Contract,
  answers: Answers,
  checking: boolean,
  target: Callable | undefined,
  receiver: unknown,
  ...values: unknown[]
): [Call, Progress] {
  const call = new Call(contract, receiver, values);
  call.newTarget = target;
  call.checking = checking;
  return [call, attempt(restarted(call, answers), admit)];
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
