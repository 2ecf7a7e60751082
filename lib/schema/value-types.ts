import type { Test } from './check';

export interface ValueType {
  readonly test: Test;
  /** How a message names it: "a string". */
  readonly noun: string;
}

export function isPrimitive(value: unknown): boolean {
  return typeof value !== 'object' || value === null;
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

export function isValidDate(value: unknown): value is Date {
  if (!isObject(value) || !('getTime' in value)) return false;
  try {
    return !Number.isNaN(Date.prototype.getTime.call(value));
  } catch {
    return false;
  }
}

export function isRegExp(value: unknown): value is RegExp {
  if (!isObject(value) || !('exec' in value)) return false;
  try {
    return Reflect.get(RegExp.prototype, 'global', value) !== (undefined as unknown);
  } catch {
    return false;
  }
}

/** The built-in type names: the seven of JSON Schema, then qualify's own. */
export const valueTypes: ReadonlyMap<string, ValueType> = new Map<string, ValueType>([
  ['string', { noun: 'a string', test: (value) => typeof value === 'string' }],
  ['number', { noun: 'a number', test: (value) => Number.isFinite(value) }],
  ['integer', { noun: 'an integer', test: (value) => Number.isInteger(value) }],
  ['boolean', { noun: 'a boolean', test: (value) => typeof value === 'boolean' }],
  ['object', { noun: 'an object', test: isObject }],
  ['array', { noun: 'an array', test: (value) => Array.isArray(value) }],
  ['null', { noun: 'null', test: (value) => value === null }],
  ['function', { noun: 'a function', test: (value) => typeof value === 'function' }],
  ['plain', { noun: 'a plain object', test: isPlainObject }],
  ['date', { noun: 'a date', test: isValidDate }],
  ['regexp', { noun: 'a regular expression', test: isRegExp }],
  ['bigint', { noun: 'a bigint', test: (value) => typeof value === 'bigint' }],
  ['symbol', { noun: 'a symbol', test: (value) => typeof value === 'symbol' }],
  ['undefined', { noun: 'undefined', test: (value) => value === undefined }],
  ['any', { noun: 'any value', test: () => true }],
]);

export function valueTypeNamed(name: string): ValueType {
  return valueTypes.get(name) as ValueType;
}
