import { CUSTOM_PROMISIFY, mirrorStatics } from '../../call/mirror';
import { nameOf } from '../../errors/describe-value';
import {
  alwaysReturnsPromise,
  innermost,
  noteWrapping,
  wrappingOf,
} from '../../signature/callable';
import { type Callable, isCallable } from '../../support/values';
import { membersOf } from '../union';
import { watchOf } from './instances';
import { runToCallbackOrResult, runToResult } from './run-method';
import type { Method } from './watch';

const guards = new WeakSet<Callable>();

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
      ? runToCallbackOrResult(watch, method, body, this, ...values)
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
