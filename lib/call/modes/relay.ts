import type { Failure } from '../../errors/failure';
import { warn } from '../../errors/warning';
import type { Callable } from '../../signature/callable';
import type { Call } from '../call';
import { attempt } from '../progress';
import { errorFor, report, type Stop, throughOnError } from '../report';
import { checkCallbackResults } from '../steps/callback-results';
import { asCallbackError, failLater, later } from './deliver';

/** Nothing has been sent to the callback. */
export const WAITING = 0;
/** The body has called back. */
export const CALLED = 1;
/** The wrapper has sent what the body threw, and the body has not called back. */
export const THROWN = 2;

export type CallbackState = typeof WAITING | typeof CALLED | typeof THROWN;

/**
 * Takes what the body threw or rejected with, and returns the new state. Once the body has called
 * back, the callback can take nothing more, so the error goes on up.
 */
export function afterThrow(
  state: CallbackState,
  callback: Callable,
  thrown: unknown,
): CallbackState {
  if (state !== WAITING) throw thrown;
  failLater(callback, thrown);
  return THROWN;
}

const TWICE: Failure = {
  code: 'ERR_QUALIFY_CALLBACK_TWICE',
  about: 'the callback was called more than once',
};

function allowsAnotherCall(call: Call): boolean {
  const { party } = call;
  const { once } = party.signature.terms;
  if (once === false || !call.checking) return true;
  if (once === true) {
    const stop = report(call, TWICE);
    if (stop) throw stop.error;
    return true;
  }
  const { onError, enforce } = party.settings;
  if (onError || !party.hasWarnedOfSecondCallback) {
    const warning = throughOnError(party, errorFor(call, TWICE));
    // Under `enforce: false` a warning only stands in for a missing `onError`.
    if (!party.hasWarnedOfSecondCallback && (enforce || !onError)) warn(warning);
    party.hasWarnedOfSecondCallback = true;
  }
  return !enforce;
}

/** Takes one call of the callback by the body. `before` is the state that it found. */
export function relay(
  call: Call,
  callback: Callable,
  before: CallbackState,
  receiver: unknown,
  ...results: unknown[]
): unknown {
  if (before === THROWN || (before === CALLED && !allowsAnotherCall(call))) return undefined;
  const deliver = (stop: Stop | undefined): unknown =>
    Reflect.apply(callback, receiver, stop ? [asCallbackError(stop.error)] : results);
  const progress = attempt(call, () => checkCallbackResults(call, results));
  if (!(progress instanceof Promise) && !call.deliveries) return deliver(progress);
  // Results reach the callback in the body's order, however long each one's check takes.
  const deliveries = Promise.all([progress, call.deliveries]).then(([stop]) => {
    later(() => {
      if (call.deliveries === deliveries) call.deliveries = undefined;
      deliver(stop);
    });
  });
  call.deliveries = deliveries;
  return undefined;
}
