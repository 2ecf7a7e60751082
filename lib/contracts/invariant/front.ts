/* eslint-disable prefer-rest-params, @typescript-eslint/no-unused-vars -- the parameters only set `length` */
import { withLengthOf } from '../../call/modes/async';
import type { Callable } from '../../support/values';

/**
 * A function with the `length` of `callback`, which hands its calls to `run`. The usual lengths are
 * written out, since changing a function's costs more than all else in a call.
 */
export function frontFor(
  callback: Callable,
  run: (receiver: unknown, results: unknown[]) => unknown,
): Callable {
  switch (callback.length) {
    case 1:
      return function checked(_error) {
        return run(this, [...arguments]);
      };
    case 2:
      return function checked(_error, _result) {
        return run(this, [...arguments]);
      };
    default:
      return withLengthOf(callback, function checked(...results) {
        return run(this, results);
      });
  }
}
