import { type Failure, failureAt, type Place } from '../errors/failure';
import type { Check } from '../schema/check';
import { Deferred } from '../support/deferred';
import { type Callable, isCallable } from '../support/values';
import type { Call } from './call';
import { ItemGuard, type PullKey, type Source } from './item-guard';
import { reachingPrivates } from './mirror';

export function isIterator(value: unknown): value is Source {
  return typeof value === 'object' && value !== null && isCallable((value as Source).next);
}

export function notAnIterator(place: Place, value: unknown): Failure {
  const expected = 'must be an iterator or an async iterator';
  return failureAt(place, [{ path: [], keyword: 'type', expected, value }], value);
}

/** Each of an iterator's ways to iterate, or nothing where it lacks that one. */
type Methods = Record<PropertyKey, Callable | undefined>;

/**
 * Stands in for `source`, whose state stays there, private fields too. The whole of it is an object
 * that inherits from `source`, which costs V8 a new shape for each iterator.
 */
class StandIn extends Deferred<object> {
  constructor(
    private readonly source: Source,
    private readonly methods: Methods,
  ) {
    super();
  }

  get(_: object, key: PropertyKey, receiver: object): unknown {
    const { source, methods } = this;
    const method = Object.hasOwn(methods, key) ? methods[key] : undefined;
    return method ?? reachingPrivates(source[key], receiver, source);
  }

  protected complete(target: object): void {
    const { source, methods } = this;
    const forwarder = new Proxy(Object.create(source) as object, {
      get: (_, key, receiver: object) => reachingPrivates(source[key], receiver, source),
      set: (_, key, value) => Reflect.set(source, key, value),
    });
    Object.setPrototypeOf(target, forwarder);
    for (const key of Reflect.ownKeys(methods)) {
      const value = methods[key];
      if (value) Object.defineProperty(target, key, { value, writable: true, configurable: true });
    }
  }
}

/** An iterator like `source`, whose items are checked as they are pulled. */
export function guardItems(call: Call, check: Check, source: Source): object {
  const guard = new ItemGuard(call, check, source);
  function pulling(key: PullKey, method: unknown): Callable | undefined {
    if (!isCallable(method)) return undefined;
    return function pull(...parameters) {
      return guard.pull(method, pull, key, ...parameters);
    };
  }
  function iterating(method: unknown): Callable | undefined {
    if (!isCallable(method)) return undefined;
    return (...parameters) => {
      const iterator = Reflect.apply(method, source, parameters);
      if (iterator === source) return guarded;
      return isIterator(iterator) ? guardItems(call, check, iterator) : iterator;
    };
  }
  const standIn = new StandIn(source, {
    next: pulling('next', source.next),
    throw: pulling('throw', source.throw),
    return: pulling('return', source.return),
    [Symbol.iterator]: iterating(source[Symbol.iterator]),
    [Symbol.asyncIterator]: iterating(source[Symbol.asyncIterator]),
  });
  const guarded = new Proxy(Object.create(Reflect.getPrototypeOf(source)) as object, standIn);
  return guarded;
}
