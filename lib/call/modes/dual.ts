import type { Call } from '../call';
import type { Progress } from '../progress';
import { failLater, later } from './deliver';
import { runPromise } from './promise';

/** The callback form of a `'dual'` function is its promise form, with the outcome handed on. */
export function runDual(call: Call, admission: Progress): Promise<unknown> | undefined {
  const { callback } = call;
  if (!callback && admission instanceof Promise) {
    // A check that is still running may yet find that the last argument is the callback.
    return admission.then((reported) => runDual(call, reported));
  }
  const outcome = runPromise(call, admission);
  if (!callback) return outcome;
  outcome.then(
    (value) => {
      later(() => callback(null, value));
    },
    (thrown: unknown) => {
      failLater(callback, thrown);
    },
  );
  return undefined;
}
