import type { Failure } from '../../errors/failure';
import { warn } from '../../errors/warning';
import type { Callable } from '../../support/values';
import type { Call } from '../call';
import { callBack, takeTurn, type Turn } from '../callback-chain';
import { errorFor } from '../error-for';
import { attempt } from '../progress';
import { report, type ReportedFailure, throughOnError } from '../report';
import { checkCallbackResults } from '../steps/callback-results';
import { asCallbackError, later } from './deliver';

/** Nothing has been sent to the callback. */
export const WAITING = 0;
/** The body has called back. */
export const CALLED = 1;
/** The wrapper has sent what the body threw, and the body has not called back. */
export const THROWN = 2;

export type CallbackState = typeof WAITING | typeof CALLED | typeof THROWN;

const TWICE: Failure = {
  code: 'ERR_QUALIFY_CALLBACK_TWICE',
  about: 'the callback was called more than once',
};

function allowsAnotherCall(call: Call): boolean {
  const { contract } = call;
  const { once } = contract.signature.terms;
  if (once === false || !call.checking) return true;
  if (once === true) {
    const reported = report(call, TWICE);
    if (reported) throw reported.error;
    return true;
  }
  const { onError, enforce } = contract.settings;
  if (onError || !contract.hasWarnedOfSecondCallback) {
    const warning = throughOnError(contract, errorFor(call, TWICE));
    // Under `enforce: false` a warning only stands in for a missing `onError`.
    if (!contract.hasWarnedOfSecondCallback && (enforce || !onError)) warn(warning);
    contract.hasWarnedOfSecondCallback = true;
  }
  return !enforce;
}

/** Takes one call of `guard` by the body. `before` is the state that the guard found. */
export function relay(
  call: Call,
  guard: Callable,
  callback: Callable,
  before: CallbackState,
  receiver: unknown,
  ...results: unknown[]
): unknown {
  const ownTurn = takeTurn(guard);
  call.resumedAt = guard;
  if (before === THROWN || (before === CALLED && !allowsAnotherCall(call))) return undefined;
  const deliver = (reported: ReportedFailure | undefined, turn?: Turn): unknown =>
    callBack(turn, callback, receiver, reported ? [asCallbackError(reported.error)] : results);
  const progress = attempt(call, () => checkCallbackResults(call, results));
  if (!(progress instanceof Promise) && !call.deliveries) return deliver(progress, ownTurn);
  // Results reach the callback in the body's order, however long each one's check takes.
  const deliveries = Promise.all([progress, call.deliveries]).then(([reported]) => {
    later(() => {
      if (call.deliveries === deliveries) call.deliveries = undefined;
      deliver(reported);
    });
  });
  call.deliveries = deliveries;
  return undefined;
}
