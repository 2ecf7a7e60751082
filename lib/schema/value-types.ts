import { describeType } from '../errors/describe-value';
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
const BUILT_IN: [string, Omit<ValueType, 'name'>][] = [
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
  ['infinity', { noun: 'an infinity', test: (value) => value === Infinity || value === -Infinity }],
  ['symbol', { noun: 'a symbol', test: (value) => typeof value === 'symbol' }],
  ['undefined', { noun: 'undefined', test: (value) => value === undefined }],
  ['any', { noun: 'any value', test: () => true }],
];

export const valueTypes: ReadonlyMap<string, ValueType> = new Map(
  BUILT_IN.map(([name, type]) => [name, { name, ...type }]),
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
