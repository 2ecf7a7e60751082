import { nameOf } from '../errors/describe-value';
import { type Callable, isCallable } from '../support/values';

/** Where `util.promisify` looks for a function's own promise form. */
export const CUSTOM_PROMISIFY = Symbol.for('nodejs.util.promisify.custom');

const NOT_COPIED = new Set<PropertyKey>(['prototype', 'arguments', 'caller', CUSTOM_PROMISIFY]);

/** A member can read a private one only with `body` itself as `this`, not what stands in for it. */
export function reachingPrivates(member: unknown, wrapper: object, body: object): unknown {
  if (!isCallable(member) || Object.hasOwn(member, 'prototype')) return member;
  if (!Function.prototype.toString.call(member).includes('this.#')) return member;
  return function (this: unknown, ...parameters: unknown[]): unknown {
    return Reflect.apply(member, this === wrapper ? body : this, parameters);
  };
}

/** State such as a counter stays in one place, whichever of the two functions it is set through. */
function sharedState(key: PropertyKey, wrapper: Callable, body: Callable): PropertyDescriptor {
  return {
    get: (): unknown => Reflect.get(body, key),
    set(this: object, value: unknown): void {
      const own = { value, writable: true, enumerable: true, configurable: true };
      if (this === wrapper) Reflect.set(body, key, value);
      else Object.defineProperty(this, key, own);
    },
  };
}

/** Gives the wrapper the body's length and own properties, and a name. */
export function mirrorStatics(wrapper: Callable, body: Callable, name: string): void {
  Object.defineProperty(wrapper, 'name', { value: name });
  Object.defineProperty(wrapper, 'length', { value: body.length });
  for (const key of Reflect.ownKeys(body)) {
    if (NOT_COPIED.has(key)) continue;
    const descriptor: Record<string, unknown> = { ...Object.getOwnPropertyDescriptor(body, key) };
    // These two are set above, unless a class has a static method of that name.
    if ((key === 'name' || key === 'length') && !isCallable(descriptor.value)) continue;
    if (descriptor.writable && !isCallable(descriptor.value)) {
      const enumerable = descriptor.enumerable === true;
      const shared = sharedState(key, wrapper, body);
      Object.defineProperty(wrapper, key, { ...shared, enumerable, configurable: true });
      continue;
    }
    for (const part of ['value', 'get', 'set']) {
      if (part in descriptor) descriptor[part] = reachingPrivates(descriptor[part], wrapper, body);
    }
    Object.defineProperty(wrapper, key, descriptor);
  }
}

/** Makes the wrapper pass for the body: its properties, its instances and what it inherits. */
export function mirror(wrapper: Callable, body: Callable, name: string): void {
  mirrorStatics(wrapper, body, name);
  // A class is known by a `prototype` that cannot be written.
  const prototype = Object.getOwnPropertyDescriptor(body, 'prototype');
  const writable = prototype?.writable !== false || Object.isFrozen(body);
  Object.defineProperty(wrapper, 'prototype', { value: prototype?.value, writable });
  if (!prototype && nameOf(body).startsWith('bound ')) {
    const value = (instance: unknown): boolean => instance instanceof body;
    Object.defineProperty(wrapper, Symbol.hasInstance, { value, configurable: true });
  }
  const parent = Object.getPrototypeOf(body) as object | null;
  if (parent !== Function.prototype) Object.setPrototypeOf(wrapper, parent);
}
