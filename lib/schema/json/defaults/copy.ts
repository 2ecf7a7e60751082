import { isPlainObject } from '../../../support/values';
import { type Change, isBuiltIn, viewOf } from '../../runtime/view';

export function isContainer(value: unknown): value is Record<PropertyKey, unknown> {
  return Array.isArray(value) || isPlainObject(value);
}

/** Whether it may have a member that is not enumerable. `Reflect.ownKeys` costs twice as much. */
export function mayHideMembers(object: object): boolean {
  let hidden = Object.getOwnPropertyNames(object).length;
  for (const key in object) if (Object.prototype.hasOwnProperty.call(object, key)) hidden--;
  return hidden > 0 || Object.getOwnPropertySymbols(object).length > 0;
}

/** The key may be `__proto__`, or read-only on a frozen `Object.prototype`. */
export function setOwn(object: object, key: PropertyKey, value: unknown): void {
  const enumerable = Object.getOwnPropertyDescriptor(object, key)?.enumerable ?? true;
  Object.defineProperty(object, key, { value, enumerable, writable: true, configurable: true });
}

/** A shallow copy with the same prototype and every own member, enumerable or not. */
export function copyObject(original: object): object {
  const prototype = Reflect.getPrototypeOf(original);
  const copy = Array.isArray(original)
    ? original.slice()
    : (Object.setPrototypeOf({ ...original }, prototype) as object);
  for (const key of Reflect.ownKeys(original)) {
    if (Object.hasOwn(copy, key)) continue;
    const member = Object.getOwnPropertyDescriptor(original, key);
    const writable = member && 'value' in member && { writable: true };
    Object.defineProperty(copy, key, { ...member, ...writable, configurable: true });
  }
  return copy;
}

/** A copy of a plain object or an array, or a view of an instance. A built-in stays itself. */
export function withChanges(original: object, list: readonly Change[]): object {
  const changes = list.filter(({ given, member }) => !Object.is(given, member));
  if (changes.length === 0) return original;
  if (!isContainer(original)) return isBuiltIn(original) ? original : viewOf(original, changes);
  const copy = copyObject(original);
  for (const { key, member } of changes) setOwn(copy, key, member);
  return copy;
}

/** Copies plain objects and arrays at every depth, but for those that are `kept`. */
export function copyDeeply(
  value: unknown,
  kept: ReadonlySet<unknown>,
  copies = new Map<unknown, object>(),
): unknown {
  if (!isContainer(value) || kept.has(value)) return value;
  const known = copies.get(value);
  if (known) return known;
  const copy = copyObject(value);
  copies.set(value, copy);
  for (const key of Reflect.ownKeys(value)) {
    const member = value[key];
    if (isContainer(member)) setOwn(copy, key, copyDeeply(member, kept, copies));
  }
  return copy;
}
