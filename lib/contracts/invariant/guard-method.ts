import { Call } from '../../call/call';
import type { Contract } from '../../call/contract';
import { CUSTOM_PROMISIFY, mirrorStatics } from '../../call/mirror';
import { asCallbackError } from '../../call/modes/deliver';
import { attempt } from '../../call/progress';
import type { ReportedFailure } from '../../call/report';
import { takeCallback } from '../../call/steps/callback';
import { contractOf } from '../../call/wrapper';
import { nameOf } from '../../errors/describe-value';
import type { Entry } from '../../errors/stack';
import { alwaysReturnsPromise, innermost, noteWrapping } from '../../signature/callable';
import { isNativePromise } from '../../support/promises';
import { type Callable, isCallable } from '../../support/values';
import { membersOf } from '../union';
import { type Method, type Watch, watches } from './watch';

const guards = new WeakSet<Callable>();

/** The callback of this call, where the method is a wrapper or a union that takes one. */
function callbackOf(method: Callable, values: readonly unknown[]): Callable | undefined {
  const last = values.findLast((value) => value !== undefined);
  if (!isCallable(last)) return undefined;
  const contracts = (membersOf(method) ?? [method]).flatMap((member) => contractOf(member) ?? []);
  const takesIt = (contract: Contract): boolean => {
    const call = new Call(contract, undefined, [...values]);
    call.probing = true;
    void attempt(call, takeCallback);
    return call.callback !== undefined;
  };
  // Where the members of a union disagree, the function may be an argument, and must stay itself.
  return contracts.length > 0 && contracts.every(takesIt) ? last : undefined;
}

function throwIfReported(reported: ReportedFailure | undefined): void {
  if (reported) throw reported.error;
}

/**
 * One call of a method, from its start until it returns, settles or calls back. An inner one ends
 * with no check, unless it has outlived every method that could be waiting for it.
 */
class Visit {
  #isUnfinished = false;
  readonly #isInside: boolean;
  /** A check after a rule's own call would call it again, without end. */
  readonly #isForRule: boolean;

  constructor(
    private readonly watch: Watch,
    private readonly method: Method,
    private readonly entry: Entry,
  ) {
    this.#isForRule = watch.isJudging;
    this.#isInside = watch.isJudging || watch.depth > 0 || watch.isCalledFromInside(entry);
  }

  goesOn(): void {
    this.#isUnfinished = true;
    this.watch.unfinished.push(this.method);
  }

  end(hasFailed: boolean, resumedAt?: Entry): ReportedFailure | undefined {
    const { watch, method, entry } = this;
    if (this.#isUnfinished) watch.unfinished.splice(watch.unfinished.indexOf(method), 1);
    this.#isUnfinished = false;
    if (this.#isForRule) return undefined;
    if (this.#isInside && (watch.depth > 0 || watch.unfinished.length > 0)) return undefined;
    return watch.check({ method: method.key, entry, resumedAt }, hasFailed);
  }

  beforeCallback(callback: Callable): Callable {
    const { watch } = this;
    const end = this.end.bind(this);
    const depthOfCaller = watch.depth;
    this.goesOn();
    return function checked(...results) {
      const reported = end(Boolean(results[0]), checked);
      // The callback is the caller's code, even where the method is still on the stack below it.
      const { depth } = watch;
      watch.depth = Math.min(depth, depthOfCaller);
      try {
        return Reflect.apply(
          callback,
          this,
          reported ? [asCallbackError(reported.error)] : results,
        );
      } finally {
        watch.depth = depth;
      }
    };
  }

  afterPromise(promise: Promise<unknown>): Promise<unknown> {
    this.goesOn();
    const fulfilled = (value: unknown): unknown => {
      throwIfReported(this.end(false, fulfilled));
      return value;
    };
    const rejected = (reason: unknown): never => {
      this.end(true, rejected);
      throw reason;
    };
    return promise.then(fulfilled, rejected);
  }
}

/** A method like `method`, after whose outermost calls a watched instance is checked. */
export function guardMethod(method: Callable, key: string): Callable {
  if (guards.has(method)) return method;
  const known: Method = {
    key,
    names: (membersOf(method) ?? [method]).map((member) => nameOf(innermost(member))),
  };
  function guard(this: unknown, ...values: unknown[]): unknown {
    const watch = watches.get(this as object);
    if (!watch || watch.isDisabled) return Reflect.apply(method, this, values);
    const visit = new Visit(watch, known, guard);
    const callback = callbackOf(method, values);
    if (callback) values[values.lastIndexOf(callback)] = visit.beforeCallback(callback);
    let result: unknown;
    watch.depth++;
    try {
      result = Reflect.apply(method, this, values);
    } catch (thrown) {
      watch.depth--;
      visit.end(true);
      throw thrown;
    }
    watch.depth--;
    if (callback) return result;
    if (isNativePromise(result)) return visit.afterPromise(result);
    throwIfReported(visit.end(false));
    return result;
  }
  mirrorStatics(guard, method, nameOf(method));
  const custom: unknown = Reflect.get(method, CUSTOM_PROMISIFY);
  if (isCallable(custom)) {
    const value = custom === method ? guard : guardMethod(custom, key);
    Object.defineProperty(guard, CUSTOM_PROMISIFY, { value, configurable: true });
  }
  guards.add(guard);
  noteWrapping(guard, { mode: alwaysReturnsPromise(method) ? 'promise' : 'basic', body: method });
  return guard;
}
