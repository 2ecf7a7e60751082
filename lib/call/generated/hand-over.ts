import type { Mode } from '../../signature/callable';
import type { Callable } from '../../support/values';
import { Call } from '../call';
import type { Contract } from '../contract';
import { proceed } from '../plain';
import { attempt } from '../progress';
import { admit } from '../steps/admit';
import { takeCallback } from '../steps/callback';

/** What the user's checks have answered on the generated path, or what one of them threw. */
export type Answers = unknown[] | { readonly error: unknown } | undefined;

/** The answers for the members of a union that have been tried, the last one's first. */
export type EarlierAnswers =
  | { readonly index: number; readonly answers: Answers; readonly earlier: EarlierAnswers }
  | undefined;

export function answersOf(earlier: EarlierAnswers, index: number): Answers {
  return earlier && (earlier.index === index ? earlier.answers : answersOf(earlier.earlier, index));
}

/** Adds the answers for one member. Most members have none, and a call then allocates nothing. */
export function afterMember(
  earlier: EarlierAnswers,
  index: number,
  answers: Answers,
): EarlierAnswers {
  if (answers === undefined) return earlier;
  return { index, answers, earlier };
}

/** Gives a call the answers about its arguments, so that no check that has answered runs again. */
export function restarted(call: Call, answers: Answers): Call {
  // What a check threw skips the steps, but must still find the callback.
  if (withAnswers(call, answers).thrown) void takeCallback(call);
  return call;
}

/** Takes a call through the plain path from its start. */
export function startOver(
  contract: Contract,
  answers: Answers,
  checking: boolean,
  target: Callable | undefined,
  receiver: unknown,
  ...values: unknown[]
): unknown {
  const call = new Call(contract, receiver, values);
  call.newTarget = target;
  call.checking = checking;
  return proceed(call, attempt(restarted(call, answers), admit));
}

/**
 * The state in which the plain path would be once the body has started.
 * @param more What else the plain path will read of the call.
 */
export function callAfterBody(
  mode: Mode,
  contract: Contract,
  checking: boolean,
  answers?: Answers,
  more?: Partial<Call>,
): Call {
  return withAnswers(
    Object.assign(new Call(contract, undefined, []), { mode, checking }, more),
    answers,
  );
}

export function withAnswers(call: Call, answers: Answers): Call {
  if (Array.isArray(answers)) call.answers = answers;
  else call.thrown = answers;
  return call;
}
