import { classNameOn } from './reflection';

type Fields = Record<PropertyKey, unknown>;

function isObjectPrototype(holder: object): boolean {
  if (holder === Object.prototype) return true;
  return Object.getPrototypeOf(holder) === null && classNameOn(holder) === 'Object';
}

/**
 * A property as a schema sees it, or `undefined` where it is absent. A class's getters and methods
 * count. What comes from `Object.prototype`, of any realm, does not.
 */
export function readProperty(object: object, key: PropertyKey): unknown {
  if (!(key in Object.prototype) && object instanceof Object) return (object as Fields)[key];
  let holder: object | null = object;
  while (!Object.hasOwn(holder, key)) {
    holder = Object.getPrototypeOf(holder) as object | null;
    if (holder === null) break;
  }
  // A key that nothing holds is still read, since a proxy may answer for it.
  if (holder !== null && holder !== object && isObjectPrototype(holder)) return undefined;
  return (object as Fields)[key];
}

/** V8 reads `value[key]` as fast as `value.key` only once `key` has been a property's name. */
export function asPropertyName(key: string): string {
  return Object.keys({ [key]: true })[0] as string;
}
