// Runs one call of a method, and tells the instance's watch when it begins and ends.
import { callBack, takeTurn } from '../../call/callback-chain';
import { asCallbackError } from '../../call/modes/deliver';
import type { ReportedFailure } from '../../call/report';
import { wrappingOf } from '../../signature/callable';
import { isNativePromise, withMembersOf } from '../../support/promises';
import { type Callable, isCallable } from '../../support/values';
import { membersOf } from '../union';
import { frontFor } from './front';
import type { Method, Start, Watch } from './watch';

/** Finds the callback of a call, where the method is a wrapper or a union that takes one. */
export function callbackFinderFor(
  method: Callable,
): (values: readonly unknown[]) => Callable | undefined {
  const members = membersOf(method) ?? [method];
  const contracts = members.flatMap((member) => wrappingOf(member)?.contract ?? []);
  if (contracts.length === 0) return () => undefined;
  return (values) => {
    const last = values.findLast((value) => value !== undefined);
    if (!isCallable(last)) return undefined;
    // Where the members of a union disagree, the function may be an argument, and must stay itself.
    return contracts.every((contract) => contract.callbackIn(values)) ? last : undefined;
  };
}

function throwIfReported(reported: ReportedFailure | undefined): void {
  if (reported) throw reported.error;
}

/** A call that ends when its promise settles. */
function endWithPromise(
  watch: Watch,
  method: Method,
  start: Start,
  promise: Promise<unknown>,
): Promise<unknown> {
  const finish = watch.goOn(method, start);
  function fulfilled(value: unknown): unknown {
    finish();
    throwIfReported(watch.end(method, start, false, fulfilled));
    return value;
  }
  function rejected(reason: unknown): never {
    finish();
    watch.end(method, start, true, rejected);
    throw reason;
  }
  return withMembersOf(Promise.resolve(promise).then(fulfilled, rejected), promise);
}

interface CallbackCall {
  readonly body: Callable;
  readonly receiver: unknown;
  readonly values: unknown[];
  /** One of `values`. */
  readonly callback: Callable;
}

/** Runs a call that ends just before its callback. */
export function runWithCallback(
  watch: Watch,
  method: Method,
  { body, receiver, values, callback }: CallbackCall,
): unknown {
  const start = watch.begin(method);
  const finish = watch.goOn(method, start);
  const depthOfCaller = watch.depth;
  let isRunning = true;
  const checked: Callable = frontFor(callback, function (...results) {
    const turn = takeTurn(checked);
    finish();
    // The callback is the caller's code, even where the method is still on the stack below it.
    const { depth } = watch;
    if (isRunning) watch.depth = Math.min(depth, depthOfCaller);
    try {
      const reported = watch.end(method, start, Boolean(results[0]), checked);
      const sent = reported ? [asCallbackError(reported.error)] : results;
      // In its turn the callback would run after the depth is put back.
      return callBack(isRunning ? undefined : turn, callback, this, sent);
    } finally {
      watch.depth = depth;
    }
  });
  values[values.lastIndexOf(callback)] = checked;
  watch.depth++;
  try {
    return Reflect.apply(body, receiver, values);
  } catch (thrown) {
    watch.depth = depthOfCaller;
    finish();
    watch.end(method, start, true);
    throw thrown;
  } finally {
    watch.depth = depthOfCaller;
    isRunning = false;
  }
}

/** Ends a call that has returned, or lets it end when the promise that it returned settles. */
export function afterReturn(watch: Watch, method: Method, start: Start, result: unknown): unknown {
  watch.depth--;
  if (isNativePromise(result)) return endWithPromise(watch, method, start, result);
  throwIfReported(watch.end(method, start, false));
  return result;
}

export function afterThrow(watch: Watch, method: Method, start: Start, thrown: unknown): never {
  watch.depth--;
  watch.end(method, start, true);
  throw thrown;
}

/** Runs a call that takes no callback. */
export function runToResult(
  watch: Watch,
  method: Method,
  body: Callable,
  receiver: unknown,
  values: unknown[],
): unknown {
  const start = watch.begin(method);
  let result: unknown;
  watch.depth++;
  try {
    result = Reflect.apply(body, receiver, values);
  } catch (thrown) {
    afterThrow(watch, method, start, thrown);
  }
  return afterReturn(watch, method, start, result);
}
