import { listOf } from '../../../errors/text';
import type { Test } from '../../check';
import type { ValueType } from '../../value-types';
import { type Assertion, reporting } from './assertion';

function hasSomeType(types: readonly ValueType[]): Test {
  if (types.length === 1) return (types[0] as ValueType).test;
  return (value) => types.some(({ test }) => test(value));
}

export function wordTypes(types: readonly ValueType[]): string {
  return `must be ${listOf([...new Set(types.map(({ noun }) => noun))])}`;
}

export function typeAssertion(keyword: string, types: readonly ValueType[]): Assertion {
  return { test: hasSomeType(types), report: reporting(keyword, wordTypes(types)) };
}
