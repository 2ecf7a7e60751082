import { isNativePromise } from '../../support/promises';
import type { Callable } from '../../support/values';
import type { Call } from '../call';
import type { Progress } from '../progress';
import type { ReportedFailure } from '../report';
import { withSignature } from '../signature-wrapper';
import { placeOfCallback } from '../steps/arguments';
import { failLater, later } from './deliver';
import { afterThrow, type CallbackState, CALLED, relay, WAITING } from './relay';

type OnThrow = (thrown: unknown) => void;

/** A call that breaks the callback's `signature` may come from a timer, where a throw is lost. */
function underSignature(call: Call, guard: Callable, onThrow: OnThrow): unknown {
  const { contract } = call;
  const { callbackCheck } = contract.signature;
  const checked = withSignature(contract, callbackCheck, guard, () => placeOfCallback(call));
  if (checked === guard) return guard;
  return function (this: unknown, ...results: unknown[]): unknown {
    try {
      return Reflect.apply(checked as Callable, this, results);
    } catch (thrown) {
      onThrow(thrown);
      return undefined;
    }
  };
}

function withCallback(call: Call, callback: unknown): unknown[] {
  const { terms, slotCount } = call.contract.signature;
  const parameters = [...call.values];
  if (terms.placement !== 'none') while (parameters.length < slotCount) parameters.push(undefined);
  parameters.push(callback);
  return parameters;
}

function start(call: Call, callback: Callable, reported: ReportedFailure | undefined): unknown {
  if (reported) {
    failLater(callback, reported.error);
    return undefined;
  }
  let state = WAITING as CallbackState;
  function guard(this: unknown, ...results: unknown[]): unknown {
    const before = state;
    state = CALLED;
    call.resumedAt = guard;
    return relay(call, callback, before, this, ...results);
  }
  const onThrow = (thrown: unknown): void => {
    state = afterThrow(state, callback, thrown);
  };
  let result: unknown;
  try {
    result = call.runBody(withCallback(call, underSignature(call, guard, onThrow)));
  } catch (thrown) {
    onThrow(thrown);
  }
  if (state === WAITING && isNativePromise(result)) result.then(undefined, onThrow);
  return result;
}

export function runAsync(call: Call, callback: Callable, admission: Progress): unknown {
  if (!(admission instanceof Promise)) return start(call, callback, admission);
  void admission.then((reported) => {
    later(() => start(call, callback, reported));
  });
  return undefined;
}
