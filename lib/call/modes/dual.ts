import type { Callable } from '../../support/values';
import type { Call } from '../call';
import type { Progress } from '../progress';
import { asCallbackError, later } from './deliver';
import { runPromise } from './promise';

/** What the callback throws must be an uncaught exception, as it is with Node's own callbacks. */
function throwLater(thrown: unknown): void {
  later(() => {
    throw thrown;
  });
}

export function sendToCallback(outcome: Promise<unknown>, callback: Callable): void {
  const send = (...results: unknown[]): void => {
    try {
      callback(...results);
    } catch (thrown) {
      throwLater(thrown);
    }
  };
  outcome.then(
    (value) => {
      send(null, value);
    },
    (reason: unknown) => {
      send(asCallbackError(reason));
    },
  );
}

/** The callback form of a `'dual'` function is its promise form, with the outcome handed on. */
export function runDual(call: Call, admission: Progress): Promise<unknown> | undefined {
  const { callback } = call;
  if (!callback && admission instanceof Promise) {
    // A check that is still running may yet find that the last argument is the callback.
    return admission.then((reported) => runDual(call, reported));
  }
  const outcome = runPromise(call, admission);
  if (!callback) return outcome;
  sendToCallback(outcome, callback);
  return undefined;
}
