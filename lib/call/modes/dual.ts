import type { Callable } from '../../signature/callable';
import type { Call } from '../call';
import type { Progress } from '../progress';
import { failLater, later } from './deliver';
import { runPromise } from './promise';

/** The callback form of a `'dual'` function is its promise form, with the outcome handed on. */
export function runDual(call: Call, callback: Callable, admission: Progress): undefined {
  runPromise(call, admission).then(
    (value) => {
      later(() => callback(null, value));
    },
    (thrown: unknown) => {
      failLater(callback, thrown);
    },
  );
}
