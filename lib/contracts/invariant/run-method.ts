// Runs one call of a method, and tells the instance's watch when it begins and ends.
import { callBack, takeTurn } from '../../call/callback-chain';
import { withLengthOf } from '../../call/modes/async';
import { asCallbackError } from '../../call/modes/deliver';
import type { ReportedFailure } from '../../call/report';
import { wrappingOf } from '../../signature/callable';
import { isNativePromise, withMembersOf } from '../../support/promises';
import { type Callable, isCallable } from '../../support/values';
import type { ContractHandle } from '../../signature/wrapping';
import { membersOf } from '../union';
import type { Method, Start, Watch } from './watch';

/** The callback of this call, where the method is a wrapper or a union that takes one. */
function callbackOf(method: Callable, values: readonly unknown[]): Callable | undefined {
  const last = values.findLast((value) => value !== undefined);
  if (!isCallable(last)) return undefined;
  const members = membersOf(method) ?? [method];
  const contracts = members.flatMap((member) => wrappingOf(member)?.contract ?? []);
  const takesIt = (contract: ContractHandle): boolean => contract.callbackIn(values) !== undefined;
  // Where the members of a union disagree, the function may be an argument, and must stay itself.
  return contracts.length > 0 && contracts.every(takesIt) ? last : undefined;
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
function runWithCallback(
  watch: Watch,
  method: Method,
  { body, receiver, values, callback }: CallbackCall,
): unknown {
  const start = watch.begin(method);
  const finish = watch.goOn(method, start);
  const depthOfCaller = watch.depth;
  let isRunning = true;
  function checked(this: unknown, ...results: unknown[]): unknown {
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
  }
  values[values.lastIndexOf(callback)] = withLengthOf(callback, checked);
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
function runToResult(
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

/** Runs a call that ends with its callback where it has one. */
export function runToCallbackOrResult(
  watch: Watch,
  method: Method,
  body: Callable,
  receiver: unknown,
  values: unknown[],
): unknown {
  const callback = callbackOf(body, values);
  return callback
    ? runWithCallback(watch, method, { body, receiver, values, callback })
    : runToResult(watch, method, body, receiver, values);
}
