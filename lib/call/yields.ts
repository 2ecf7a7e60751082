import { type Failure, failureAt, type Place } from '../errors/failure';
import type { Check } from '../schema/check';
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

/**
 * The traps of a proxy that passes for `source`, whose state stays there, private fields too. An
 * object that inherited from `source` would cost V8 a new shape for each iterator.
 */
class StandIn implements ProxyHandler<object> {
  /** @param methods What takes the place of each of the source's ways to iterate, where it has that. */
  constructor(
    private readonly source: Source,
    private readonly methods: Source,
  ) {}

  get(target: object, key: PropertyKey, receiver: object): unknown {
    if (Object.hasOwn(target, key)) return Reflect.get(target, key, receiver);
    return this.#methodAt(key) ?? reachingPrivates(this.source[key], receiver, this.source);
  }

  set(target: object, key: PropertyKey, value: unknown): boolean {
    if (Object.hasOwn(target, key)) return Reflect.set(target, key, value);
    if (!this.#methodAt(key)) return Reflect.set(this.source, key, value);
    return Reflect.defineProperty(target, key, { value, writable: true, configurable: true });
  }

  has(target: object, key: PropertyKey): boolean {
    return key in target || key in this.source;
  }

  /** A proxy that has been frozen may show no other prototype than its target's. */
  getPrototypeOf(target: object): object | null {
    return Object.isExtensible(target) ? this.source : Reflect.getPrototypeOf(target);
  }

  #methodAt(key: PropertyKey): unknown {
    return Object.hasOwn(this.methods, key) ? this.methods[key] : undefined;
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
