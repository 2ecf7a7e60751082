import { printable } from '../errors/text';
import { dataProperty, isNative, nameOf } from '../support/reflection';
import { isReference } from '../support/values';
import type { Test } from './check';
import { builtInTypeOf } from './kind';
import { type ValueType, valueTypes } from './value-types';

/**
 * For a built-in class, a test for the instances of its namesake in another realm. Under Jest, every
 * error and promise that Node's own APIs make is one.
 */
function otherRealmTest(constructor: object): Test | undefined {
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

function instanceTest(constructor: object): Test {
  const builtIn = builtInTypeOf(constructor);
  if (builtIn === 'object') return isReference;
  const isForeign = otherRealmTest(constructor);
  return (
    valueTypes.get(builtIn ?? '')?.test ??
    ((value) => value instanceof (constructor as new () => unknown) || isForeign?.(value) === true)
  );
}

/**
 * What the keyword `instanceof` allows. A built-in constructor stands for its type, except that
 * arrays and functions are instances of `Object` too.
 */
export function instanceType(constructor: object): ValueType {
  const name = nameOf(constructor);
  const hasInstance: unknown = Reflect.get(constructor, Symbol.hasInstance);
  return {
    name,
    noun: `an instance of ${printable(name) || 'its class'}`,
    test: instanceTest(constructor),
    class: constructor,
    isBuiltIn: builtInTypeOf(constructor) !== undefined,
    runsUserCode: hasInstance !== Function.prototype[Symbol.hasInstance],
  };
}

/** What a class allows as a whole schema, where `String` and its like are their types. */
export function classType(constructor: object): ValueType {
  return valueTypes.get(builtInTypeOf(constructor) ?? '') ?? instanceType(constructor);
}
