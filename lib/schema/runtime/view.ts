import { readProperty } from '../../support/properties';
import { dataProperty, isBuiltInPrototype, prototypesOf } from '../../support/reflection';
import { isCallable } from '../../support/values';

/** A property as a view shows it, and what the original had there. */
export interface Change {
  readonly key: PropertyKey;
  readonly given: unknown;
  readonly member: unknown;
}

/** A built-in's methods need the object itself, also where other code calls them on it. */
export function isBuiltIn(object: object): boolean {
  return prototypesOf(object).some(isBuiltInPrototype);
}

function isMethod(object: object, key: PropertyKey): boolean {
  const holder = [object, ...prototypesOf(object)].find((one) => Object.hasOwn(one, key));
  if (!holder || holder === object || key === 'constructor') return false;
  return Object.hasOwn(holder, 'constructor') && isCallable(dataProperty(holder, key));
}

/** Node prints a proxy's target, which here is empty. */
const PRINTABLE = {
  [Symbol.for('nodejs.util.inspect.custom')](): object {
    return { ...this };
  },
};

/**
 * The original with some other properties. Getters and methods run on the original, which alone has
 * its private fields. The proxy's target is a stand-in, since a frozen one would allow no change.
 */
export function viewOf(original: object, list: readonly Change[]): object {
  const changes = new Map(list.map((change) => [change.key, change]));
  const methods = new Map<unknown, unknown>();

  function changeAt(key: PropertyKey): Change | undefined {
    const change = changes.get(key);
    // A default gives way once the original has a value.
    const isStale =
      change && change.given === undefined && readProperty(original, key) !== undefined;
    return isStale ? undefined : change;
  }

  function get(target: object, key: PropertyKey): unknown {
    const isCopy = !Object.isExtensible(target);
    if (Object.hasOwn(target, key)) return Reflect.get(isCopy ? target : original, key, original);
    const change = changeAt(key);
    const member: unknown = change ? change.member : Reflect.get(original, key);
    if (change || !isCallable(member) || !isMethod(original, key)) return member;
    if (!methods.has(member)) methods.set(member, member.bind(original));
    return methods.get(member);
  }

  function describe(key: PropertyKey): PropertyDescriptor | undefined {
    const own = Reflect.getOwnPropertyDescriptor(original, key);
    const change = changeAt(key);
    if (!change) return own && { ...own, configurable: true };
    const enumerable = own?.enumerable ?? true;
    return { value: change.member, enumerable, writable: true, configurable: true };
  }

  function written(key: PropertyKey, isDone: boolean): boolean {
    if (isDone) changes.delete(key);
    return isDone;
  }

  /** A proxy may call a property unconfigurable only where its target has the same one. */
  function pin(target: object, key: PropertyKey): PropertyDescriptor | undefined {
    const own = Reflect.getOwnPropertyDescriptor(original, key);
    if (own) Reflect.defineProperty(target, key, own);
    return own;
  }

  function define(target: object, key: PropertyKey, how: PropertyDescriptor): boolean {
    const shown = changeAt(key) && !how.get && !how.set ? describe(key) : undefined;
    if (!written(key, Reflect.defineProperty(original, key, { ...shown, ...how }))) return false;
    if (how.configurable === false || Object.hasOwn(target, key)) pin(target, key);
    return true;
  }

  const keys = () => [...new Set([...Reflect.ownKeys(original), ...changes.keys()])] as string[];
  const traps: ProxyHandler<object> = {
    get,
    set: (_, key, value, receiver) =>
      // A write to `Object.create(view)` is that object's own, as it would be over the original.
      Object.prototype.isPrototypeOf.call(view, receiver as object)
        ? Reflect.set(original, key, value, receiver)
        : written(key, Reflect.set(original, key, value)),
    defineProperty: define,
    deleteProperty: (_, key) => written(key, Reflect.deleteProperty(original, key)),
    has: (_, key) => changes.has(key) || key in original,
    ownKeys: keys,
    getOwnPropertyDescriptor: (target, key) =>
      Object.hasOwn(target, key) ? pin(target, key) : describe(key),
    getPrototypeOf: () => Reflect.getPrototypeOf(original),
    setPrototypeOf: (_, prototype) => Reflect.setPrototypeOf(original, prototype),
    // A frozen proxy must agree with its target, so `Object.freeze` makes the view a copy.
    preventExtensions(target) {
      for (const key of keys())
        if (Object.hasOwn(target, key)) pin(target, key);
        else Object.defineProperty(target, key, describe(key) ?? {});
      for (const trap of Object.keys(traps))
        if (trap !== 'get') Reflect.deleteProperty(traps, trap);
      Reflect.setPrototypeOf(target, Reflect.getPrototypeOf(original));
      return Reflect.preventExtensions(target);
    },
  };
  const view = new Proxy(Object.create(PRINTABLE) as object, traps);
  return view;
}
