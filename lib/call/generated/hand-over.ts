import type { Callable } from '../../signature/callable';
import { Call } from '../call';
import type { Contract } from '../contract';
import { proceed, runPlain } from '../plain';
import { takeCallback } from '../steps/callback';

/** What the user's checks have answered on the generated path, or what one of them threw. */
export type Answers = unknown[] | { readonly error: unknown } | undefined;

/** Runs a call on the plain path from its start. No check that has answered runs again. */
export function startOver(contract: Contract): Callable {
  return (answers, receiver, ...values) => {
    const call = new Call(contract, receiver, values);
    const given = answers as Answers;
    if (given === undefined) return runPlain(call);
    call.checking = true;
    if (Array.isArray(given)) {
      call.answers = given;
      return runPlain(call);
    }
    if (call.mode === 'async') takeCallback(call);
    return proceed(call, call.stopFor(given.error));
  };
}

/** The state in which the plain path would be once the body has started. */
export function callAfterBody(
  contract: Contract,
  checking: boolean,
  receiver?: unknown,
  values: unknown[] = [],
  old?: unknown,
): Call {
  const call = new Call(contract, receiver, values);
  call.checking = checking;
  call.old = { value: old };
  return call;
}

/** Gives a call the answers about its result. `resumedAt` is the function that has the result. */
export function resumed(call: Call, answers: Answers, resumedAt?: Callable): Call {
  call.resumedAt = resumedAt;
  if (Array.isArray(answers)) call.answers = answers;
  else call.thrown = answers;
  return call;
}
