import type { ClassRule } from './rules';

/** By the prototype of a class that `invariant` returned: its rules, with its parents' first. */
export const rulesByPrototype = new WeakMap<object, readonly ClassRule[]>();

/** The rules of the nearest class above an object that has any. */
export function rulesAbove(object: object): readonly ClassRule[] | undefined {
  const prototype = Object.getPrototypeOf(object) as object | null;
  return prototype ? rulesFrom(prototype) : undefined;
}

/** The rules of a prototype's own class, or else of the nearest one above that has any. */
export function rulesFrom(prototype: object): readonly ClassRule[] | undefined {
  return rulesByPrototype.get(prototype) ?? rulesAbove(prototype);
}
