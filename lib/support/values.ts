/** Any function, as the engine sees it. */
export type Callable = (this: unknown, ...parameters: unknown[]) => unknown;

export function isCallable(value: unknown): value is Callable {
  return typeof value === 'function';
}

/** A `function*` or an `async function*`, of any realm. */
export function isGeneratorFunction(value: unknown): boolean {
  return isCallable(value) && Object.prototype.toString.call(value).endsWith('GeneratorFunction]');
}

export function isPrimitive(value: unknown): boolean {
  return typeof value !== 'object' || value === null;
}

/** An object or a function: what a `WeakMap` takes as a key. */
export function isReference(value: unknown): value is object {
  return typeof value === 'function' || !isPrimitive(value);
}

/** The type `object`, which leaves out arrays. */
export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** An object that is no instance of a class: a literal of any realm, or one with no prototype. */
export function isPlainObject(value: unknown): value is Record<PropertyKey, unknown> {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) return true;
  return Object.getPrototypeOf(prototype) === null;
}

// A built-in method throws on any other object, which tells the real thing in every realm. Throwing
// is slow, so the test first looks for a member that the real thing has.

/** The time of a date, which is `NaN` for an invalid one; nothing for any other object. */
export function timeOf(value: object): number | undefined {
  try {
    return Date.prototype.getTime.call(value);
  } catch {
    return undefined;
  }
}

export function isValidDate(value: unknown): value is Date {
  return isObject(value) && 'getTime' in value && Number.isFinite(timeOf(value));
}

export function isRegExp(value: unknown): value is RegExp {
  if (!isObject(value) || !('exec' in value)) return false;
  try {
    return Reflect.get(RegExp.prototype, 'global', value) !== (undefined as unknown);
  } catch {
    return false;
  }
}

const EMPTY = Object.create(null) as object;

/** A new object that a change to `Object.prototype` cannot reach. V8 is slower with no prototype. */
export function inheritingNothing(): Record<string, never> {
  return Object.create(EMPTY) as Record<string, never>;
}
