/* eslint-disable prefer-rest-params, @typescript-eslint/no-unused-vars -- the parameters only set `length` */
import { withLengthOf } from '../../call/modes/async';
import type { Callable } from '../../support/values';

/**
 * `run`, or a function that hands its calls to `run`, with the `length` of `callback`. The usual
 * lengths are written out, since changing a function's costs more than all else in a call.
 */
export function frontFor(callback: Callable, run: Callable): Callable {
  switch (callback.length) {
    case 1:
      return function checked(_error) {
        return Reflect.apply(run, this, arguments) as unknown;
      };
    case 2:
      return function checked(_error, _result) {
        return Reflect.apply(run, this, arguments) as unknown;
      };
    default:
      return withLengthOf(callback, run);
  }
}
