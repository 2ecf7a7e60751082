import type { Callable } from '../../signature/callable';
import type { Call } from '../call';
import type { Progress } from '../progress';
import { isNativePromise } from '../promises';
import type { Stop } from '../report';
import { withSignature } from '../signature-wrapper';
import { placeOfCallback } from '../steps/arguments';
import { failLater, later } from './deliver';
import { CALLED, type CallbackState, relay, THROWN, WAITING } from './relay';

function withCallback(call: Call, guard: Callable): unknown[] {
  const { terms, slotCount, callbackCheck } = call.party.signature;
  const parameters = [...call.values];
  if (terms.placement !== 'none') while (parameters.length < slotCount) parameters.push(undefined);
  parameters.push(withSignature(call.party, callbackCheck, guard, () => placeOfCallback(call)));
  return parameters;
}

function start(call: Call, callback: Callable, stop: Stop | undefined): unknown {
  if (stop) {
    failLater(callback, stop.error);
    return undefined;
  }
  let state = WAITING as CallbackState;
  function guard(this: unknown, ...results: unknown[]): unknown {
    const before = state;
    state = CALLED;
    call.resumedAt = guard;
    return relay(call, callback, before, this, ...results);
  }
  // Once the body has called back, the callback can take nothing more, so the error goes on up.
  const onThrow = (thrown: unknown): undefined => {
    if (state !== WAITING) throw thrown;
    state = THROWN;
    failLater(callback, thrown);
  };
  let result: unknown;
  try {
    result = call.runBody(withCallback(call, guard));
  } catch (thrown) {
    onThrow(thrown);
  }
  if (state === WAITING && isNativePromise(result)) result.then(undefined, onThrow);
  return result;
}

export function runAsync(call: Call, callback: Callable, admission: Progress): unknown {
  if (!(admission instanceof Promise)) return start(call, callback, admission);
  void admission.then((stop) => {
    later(() => start(call, callback, stop));
  });
  return undefined;
}
