import { describeType } from '../errors/describe-value';
import { withArticle } from '../errors/text';
import { isObject, isPlainObject, isRegExp, isValidDate } from '../support/values';
import type { Test } from './check';
import type { Environment } from './environment';

export interface ValueType {
  /** The built-in type's name, or the class's. */
  readonly name: string;
  readonly test: Test;
  /** How a message names it: "a string". */
  readonly noun: string;
  /** For the instances of a class. */
  readonly class?: object;
  /** The class is one such as `Date`, whose `test` is that of its type. */
  readonly isBuiltIn?: boolean;
  /** `test` calls the class's own `Symbol.hasInstance`. */
  readonly runsUserCode?: boolean;
}

/** The built-in type names: the seven of JSON Schema, then qualify's own. */
const TESTS: Record<string, Test> = {
  string: (value) => typeof value === 'string',
  number: Number.isFinite,
  integer: Number.isInteger,
  boolean: (value) => typeof value === 'boolean',
  object: isObject,
  array: Array.isArray,
  null: (value) => value === null,
  function: (value) => typeof value === 'function',
  plain: isPlainObject,
  date: isValidDate,
  regexp: isRegExp,
  bigint: (value) => typeof value === 'bigint',
  infinity: (value) => value === Infinity || value === -Infinity,
  symbol: (value) => typeof value === 'symbol',
  undefined: (value) => value === undefined,
  any: () => true,
};

/** For the types whose noun is not their name with an article. */
const NOUNS = new Map([
  ['null', 'null'],
  ['plain', 'a plain object'],
  ['regexp', 'a regular expression'],
  ['undefined', 'undefined'],
  ['any', 'any value'],
]);

export const valueTypes: ReadonlyMap<string, ValueType> = new Map(
  Object.entries(TESTS).map(([name, test]) => [
    name,
    { name, noun: NOUNS.get(name) ?? withArticle(name), test },
  ]),
);

/** The one built-in name that `define` may take, since programs used it before qualify did. */
export const REPLACEABLE_TYPE = 'infinity';

export function isBuiltInType(type: unknown, environment: Environment): boolean {
  if (type === REPLACEABLE_TYPE) return ![...environment.names()].includes(type);
  return valueTypes.has(type as string);
}

/** What was received, where a refused value's class has the name of one that was asked for. */
export function namesakeAmong(types: readonly ValueType[], value: unknown): string | undefined {
  const received = describeType(value);
  const isNamesake = (type: ValueType): boolean =>
    type.noun === received &&
    Reflect.get(type.class ?? {}, 'prototype') !== Object.getPrototypeOf(value);
  return types.some((type) => type.class && isNamesake(type))
    ? 'an instance of another class with that name (is its module loaded twice?)'
    : undefined;
}

export function valueTypeNamed(name: string): ValueType {
  return valueTypes.get(name) as ValueType;
}
