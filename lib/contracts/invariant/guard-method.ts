import { CUSTOM_PROMISIFY, mirrorStatics } from '../../call/mirror';
import { asCallbackError } from '../../call/modes/deliver';
import type { ReportedFailure } from '../../call/report';
import { nameOf } from '../../errors/describe-value';
import {
  alwaysReturnsPromise,
  innermost,
  noteWrapping,
  wrappingOf,
} from '../../signature/callable';
import { isNativePromise } from '../../support/promises';
import { type Callable, isCallable } from '../../support/values';
import type { ContractHandle } from '../../types/wrapping';
import { membersOf } from '../union';
import { watchOf } from './instances';
import type { Method, Start, Watch } from './watch';

const guards = new WeakSet<Callable>();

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
  return promise.then(fulfilled, rejected);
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
    finish();
    // The callback is the caller's code, even where the method is still on the stack below it.
    const { depth } = watch;
    if (isRunning) watch.depth = Math.min(depth, depthOfCaller);
    try {
      const reported = watch.end(method, start, Boolean(results[0]), checked);
      return Reflect.apply(callback, this, reported ? [asCallbackError(reported.error)] : results);
    } finally {
      watch.depth = depth;
    }
  }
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

/** Runs a call that ends when it returns, or when the promise that it returns settles. */
function runToResult(
  watch: Watch,
  method: Method,
  body: Callable,
  receiver: unknown,
  ...values: unknown[]
): unknown {
  const start = watch.begin(method);
  let result: unknown;
  watch.depth++;
  try {
    result = Reflect.apply(body, receiver, values);
  } catch (thrown) {
    watch.depth--;
    watch.end(method, start, true);
    throw thrown;
  }
  watch.depth--;
  if (isNativePromise(result)) return endWithPromise(watch, method, start, result);
  throwIfReported(watch.end(method, start, false));
  return result;
}

function runByArguments(
  watch: Watch,
  method: Method,
  body: Callable,
  receiver: unknown,
  ...values: unknown[]
): unknown {
  const callback = callbackOf(body, values);
  return callback
    ? runWithCallback(watch, method, { body, receiver, values, callback })
    : runToResult(watch, method, body, receiver, ...values);
}

/**
 * A method like `original`, after whose calls the instance is checked.
 *
 * @param current Gives the function to call, which a test may have replaced with a stub.
 */
export function guardMethod(original: Callable, key: string, current = () => original): Callable {
  if (guards.has(original)) return original;
  const members = membersOf(original) ?? [original];
  const takesCallback = members.some((member) =>
    ['async', 'dual'].includes(wrappingOf(member)?.mode ?? 'basic'),
  );
  const method: Method = {
    key,
    bodyNames: members.map((member) => nameOf(innermost(member))),
    entry: guard,
    isAsynchronous: takesCallback || alwaysReturnsPromise(original),
  };
  function guard(this: unknown, ...values: unknown[]): unknown {
    const body = current();
    const watch = watchOf(this);
    if (!watch || watch.isDisabled) return Reflect.apply(body, this, values);
    // `values` is only ever spread, so that the engine need not make that array.
    return takesCallback || body !== original
      ? runByArguments(watch, method, body, this, ...values)
      : runToResult(watch, method, original, this, ...values);
  }
  mirrorStatics(guard, original, nameOf(original));
  const custom: unknown = Reflect.get(original, CUSTOM_PROMISIFY);
  if (isCallable(custom)) {
    const value = custom === original ? guard : guardMethod(custom, key);
    Object.defineProperty(guard, CUSTOM_PROMISIFY, { value, configurable: true });
  }
  guards.add(guard);
  const mode = alwaysReturnsPromise(original) ? 'promise' : 'basic';
  noteWrapping(guard, { mode, body: original });
  return guard;
}
