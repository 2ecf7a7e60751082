import { isNativePromise } from '../../support/promises';
import type { Callable } from '../../support/values';
import type { Call } from '../call';
import { passTurn } from '../callback-chain';
import { contractOf } from '../contract';
import type { Progress } from '../progress';
import type { ReportedFailure } from '../report';
import { withSignature } from '../signature-wrapper';
import { placeOfCallback } from '../steps/arguments';
import { looksAtOutcome } from '../steps/result';
import { afterThrow, rejectedInPlaceOf, watchPromise } from './body-error';
import { failLater, later } from './deliver';
import { type CallbackState, CALLED, relay, WAITING } from './relay';

type OnThrow = (thrown: unknown) => void;

/**
 * What the body gets for `guard` where the callback has a `signature`. A call that breaks that may
 * come from a timer, where a throw is lost.
 */
export function underSignature(
  guard: Callable,
  wrap: (guard: Callable) => unknown,
  onThrow: OnThrow,
): Callable {
  // The parameters of a generated guard would show in messages.
  const checked = wrap(function (this: unknown, ...results: unknown[]): unknown {
    return Reflect.apply(guard, this, results);
  }) as Callable;
  const signature = contractOf(checked)?.signature;
  const endsWithGuard = signature?.mode === 'basic' && !looksAtOutcome(signature.terms);
  return function checkedGuard(this: unknown, ...results: unknown[]): unknown {
    if (endsWithGuard) passTurn(checkedGuard, guard);
    try {
      return Reflect.apply(checked, this, results);
    } catch (thrown) {
      onThrow(thrown);
      return undefined;
    }
  };
}

/** For a body that chooses how to answer by its callback's `length`. */
export function withLengthOf(callback: Callable, guard: Callable): Callable {
  const { length } = callback;
  return guard.length === length
    ? guard
    : Object.defineProperty(guard, 'length', { value: length });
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
  const { contract } = call;
  const { terms, source, callbackCheck } = contract.signature;
  let state = WAITING as CallbackState;
  let sent: unknown;
  function guard(this: unknown, ...results: unknown[]): unknown {
    const before = state;
    state = CALLED;
    if (before === WAITING || terms.once === false) sent = results[0];
    return relay(call, guard, callback, before, this, ...results);
  }
  const onThrow = (thrown: unknown): void => {
    state = afterThrow(call, state, callback, thrown);
  };
  let given: Callable = guard;
  let result: unknown;
  try {
    if (callbackCheck?.signature) {
      const place = () =>
        placeOfCallback(contract.signature, call.promise ? undefined : call.passed);
      given = underSignature(
        guard,
        (inner) => withSignature(contract, callbackCheck, inner, place),
        onThrow,
      );
    }
    if (source.readsCallbackLength) withLengthOf(callback, given);
    result = call.runBody(withCallback(call, given));
  } catch (thrown) {
    onThrow(thrown);
  }
  if (!isNativePromise(result)) return result;
  return watchPromise(call, result, callback, given, (next) => (state = next(state, sent)));
}

function startOnceAdmitted(call: Call, callback: Callable, admission: Progress): unknown {
  if (!(admission instanceof Promise)) return start(call, callback, admission);
  void admission.then((reported) => {
    later(() => start(call, callback, reported));
  });
  return undefined;
}

export function runAsync(call: Call, callback: Callable, admission: Progress): unknown {
  const { promise } = call;
  if (!promise) return startOnceAdmitted(call, callback, admission);
  try {
    startOnceAdmitted(call, callback, admission);
    return promise;
  } catch (thrown) {
    return rejectedInPlaceOf(promise, thrown);
  }
}
