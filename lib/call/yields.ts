import { type Failure, failureAt, type Place } from '../errors/failure';
import type { Check } from '../schema/check';
import { type Callable, isCallable } from '../support/values';
import type { Call } from './call';
import { ItemGuard, ITERATOR_KEYS, type Source } from './item-guard';
import { reachingPrivates } from './mirror';

export function isIterator(value: unknown): value is Source {
  return typeof value === 'object' && value !== null && isCallable((value as Source).next);
}

export function notAnIterator(place: Place, value: unknown): Failure {
  const expected = 'must be an iterator or an async iterator';
  return failureAt(place, [{ path: [], keyword: 'type', expected, value }], value);
}

/** An object that inherits from `source`, and whose state stays in `source`, private fields too. */
function standInFor(source: Source): object {
  const forwarder = new Proxy(Object.create(source) as object, {
    get: (_, key, receiver: object) => reachingPrivates(source[key], receiver, source),
    set: (_, key, value) => Reflect.set(source, key, value),
  });
  return Object.create(forwarder) as object;
}

/** An iterator like `source`, whose items are checked as they are pulled. */
export function guardItems(call: Call, check: Check, source: Source): object {
  const guard = new ItemGuard(call, check, source);
  const guarded = standInFor(source);
  const define = (key: PropertyKey, value: Callable): void => {
    Object.defineProperty(guarded, key, { value, writable: true, configurable: true });
  };
  for (const key of ['next', 'throw', 'return'] as const) {
    const method = source[key];
    if (!isCallable(method)) continue;
    define(key, function pull(...parameters) {
      return guard.pull(method, pull, key, ...parameters);
    });
  }
  for (const key of ITERATOR_KEYS) {
    const method = source[key];
    if (!isCallable(method)) continue;
    define(key, (...parameters) => {
      const iterator = Reflect.apply(method, source, parameters);
      if (iterator === source) return guarded;
      return isIterator(iterator) ? guardItems(call, check, iterator) : iterator;
    });
  }
  return guarded;
}
