import { isObject, isPlainObject, isRegExp, isValidDate } from '../support/values';
import type { Test } from './check';

export interface ValueType {
  readonly test: Test;
  /** How a message names it: "a string". */
  readonly noun: string;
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
