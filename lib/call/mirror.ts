import { isClass } from '../schema/kind';
import { innermost, LOOK_UP, sourceOf, wraps } from '../signature/callable';
import { dataProperty, isNative, nameOf } from '../support/reflection';
import { type Callable, isCallable } from '../support/values';
import { addsMetadata, copyMetadata, isMetadataLoaded } from './metadata';

/** Where `util.promisify` looks for a function's own promise form. */
export const CUSTOM_PROMISIFY = Symbol.for('nodejs.util.promisify.custom');

const NOT_COPIED = new Set<PropertyKey>([
  'prototype',
  'arguments',
  'caller',
  CUSTOM_PROMISIFY,
  LOOK_UP,
]);

/** `this.#name`, or what a compiler or an author writes for that: a helper's call, a `WeakMap`. */
const READS_PRIVATE = /this\??\.#|private\w*\)?\([^()]*\bthis\b|\.(?:get|has|set)\(this\b(?!\.)/i;

/** A member can read a private one only with `body` itself as `this`, not what stands in for it. */
export function reachingPrivates(member: unknown, wrapper: object, body: object): unknown {
  if (!isCallable(member) || Object.hasOwn(member, 'prototype')) return member;
  if (!READS_PRIVATE.test(sourceOf(member))) return member;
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

function mirrorProperty(wrapper: Callable, body: Callable, key: PropertyKey): void {
  if (NOT_COPIED.has(key)) return;
  const descriptor: Record<string, unknown> = { ...Object.getOwnPropertyDescriptor(body, key) };
  // The wrapper has its own of these two, unless a class has a static method of that name.
  if ((key === 'name' || key === 'length') && !isCallable(descriptor.value)) return;
  if (descriptor.writable && !isCallable(descriptor.value)) {
    const enumerable = descriptor.enumerable === true;
    const shared = sharedState(key, wrapper, body);
    Object.defineProperty(wrapper, key, { ...shared, enumerable, configurable: true });
    return;
  }
  for (const part of ['value', 'get', 'set']) {
    if (part in descriptor) descriptor[part] = reachingPrivates(descriptor[part], wrapper, body);
  }
  Object.defineProperty(wrapper, key, descriptor);
}

function toString(this: Callable): string {
  return sourceOf(this);
}

/** Makes `toString` give the source of the body that `noteWrapping` has for the wrapper. */
export function showSourceOfBody(wrapper: Callable): void {
  const descriptor = { value: toString, writable: true, configurable: true };
  Object.defineProperty(wrapper, 'toString', descriptor);
}

function hasBuiltInToString(body: Callable): boolean {
  const method: unknown = Reflect.get(body, 'toString');
  return method === Function.prototype.toString || (isCallable(method) && isNative(method));
}

/** Gives the wrapper a name, and the body's length, own properties, source text and metadata. */
export function mirrorStatics(wrapper: Callable, body: Callable, name: string): void {
  Object.defineProperty(wrapper, 'name', { value: name });
  Object.defineProperty(wrapper, 'length', { value: body.length });
  if (hasBuiltInToString(body)) showSourceOfBody(wrapper);
  for (const key of Reflect.ownKeys(body)) mirrorProperty(wrapper, body, key);
  copyMetadata(wrapper, body);
}

function mirrorNewStatics(wrapper: Callable, body: Callable): void {
  for (const key of Reflect.ownKeys(body)) {
    if (!Object.hasOwn(wrapper, key)) mirrorProperty(wrapper, body, key);
  }
}

/**
 * Static fields are defined after a standard decorator has run. TypeScript puts them on the class
 * that was written. esbuild puts them on `decorated`, the last decorator's result, though the
 * class's own code still names the written one.
 */
export function shareStaticFields(wrapper: Callable, body: Callable, decorated: object): void {
  mirrorNewStatics(innermost(body), decorated as Callable);
  mirrorNewStatics(wrapper, body);
}

/** Makes the wrapper pass for the body: its properties, its instances and what it inherits. */
export function mirror(wrapper: Callable, body: Callable, name: string): void {
  // A class is known by a `prototype` that cannot be written.
  const prototype = Object.getOwnPropertyDescriptor(body, 'prototype');
  const writable = prototype?.writable !== false || Object.isFrozen(body);
  Object.defineProperty(wrapper, 'prototype', { value: prototype?.value, writable });
  mirrorStatics(wrapper, body, name);
  if (!prototype && nameOf(body).startsWith('bound ')) {
    const value = (instance: unknown): boolean => instance instanceof body;
    Object.defineProperty(wrapper, Symbol.hasInstance, { value, configurable: true });
  }
  // A class's metadata for its fields cannot be listed, so the wrapper has to inherit it.
  const inheritsMetadata = isMetadataLoaded() && isClass(body);
  const parent = inheritsMetadata ? body : (Object.getPrototypeOf(body) as object | null);
  if (parent !== Function.prototype) Object.setPrototypeOf(wrapper, parent);
}

/** Makes a class's wrapper the `constructor` of its instances. */
export function becomeConstructor(wrapper: Callable): void {
  Reflect.set(wrapper.prototype as object, 'constructor', wrapper);
}

/**
 * A framework finds a class's metadata through an instance's `constructor`, and would miss a guard
 * that a decorator has put on the wrapper. An experimental decorator cannot be told from a plain
 * call, which must leave the class as it is, so this is asked when the wrapper makes an instance.
 */
export function showMetadataToInstances(wrapper: Callable): void {
  if (!isMetadataLoaded()) return;
  const current = dataProperty(Object(wrapper.prototype) as object, 'constructor') as object;
  if (wraps(wrapper, current) && addsMetadata(wrapper, current)) becomeConstructor(wrapper);
}
