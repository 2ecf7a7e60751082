import { dataProperty, nameOf } from '../../errors/describe-value';
import type { Test } from '../check';
import { isNative } from '../kind';

/**
 * For a built-in class, a test for the instances of its namesake in another realm. Under Jest, every
 * error and promise that Node's own APIs make is one.
 */
export function otherRealmTest(constructor: object): Test | undefined {
  const name = nameOf(constructor);
  if (!isNative(constructor) || constructor !== Reflect.get(globalThis, name)) return undefined;
  const isNamesake = (found: unknown, prototype: object): boolean =>
    typeof found === 'function' &&
    nameOf(found) === name &&
    isNative(found) &&
    found.prototype === prototype;
  return (value) => {
    if (typeof value !== 'object' || value === null || value instanceof Object) return false;
    let prototype = Reflect.getPrototypeOf(value);
    while (prototype && !isNamesake(dataProperty(prototype, 'constructor'), prototype)) {
      prototype = Reflect.getPrototypeOf(prototype);
    }
    return prototype !== null;
  };
}
