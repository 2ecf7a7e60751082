import type { Json } from '../../schema/check';
import { setOwn } from '../../schema/json/defaults/copy';
import { isPlainObject, isValidDate } from '../../support/values';

/** A JSON Schema that is an object, or some keywords of one. */
export type Keywords = Record<string, unknown>;

export type Written = Keywords | false;

/** What JSON Schema cannot say. */
export class Gap {
  /** @param what The rest of a sentence about the place: `is a predicate`. */
  constructor(readonly what: string) {}
}

/** Joins groups of keywords, each of which means the same whatever stands beside it. */
export function joined(groups: readonly Keywords[], conjuncts: readonly Written[] = []): Keywords {
  const all: Keywords = {};
  const allOf = [...conjuncts];
  for (const group of groups) {
    if (Object.keys(group).some((keyword) => keyword in all)) allOf.push(group);
    else Object.assign(all, group);
  }
  return allOf.length > 0 ? { ...all, allOf } : all;
}

export function isEmpty(written: Written): boolean {
  return written !== false && Object.keys(written).length === 0;
}

/** A copy of a value as JSON writes it, dates and bigints as strings; nothing where it cannot. */
export function jsonOf(value: unknown, around: readonly unknown[] = []): Json | undefined {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined;
  if (typeof value === 'bigint') return String(value);
  if (isValidDate(value)) return value.toISOString();
  if (!(Array.isArray(value) || isPlainObject(value)) || around.includes(value)) return undefined;
  const copy: Json = Array.isArray(value) ? [] : {};
  for (const [key, member] of Object.entries(value)) {
    if (member === undefined && !Array.isArray(value)) continue;
    const json = jsonOf(member, [...around, value]);
    if (json === undefined) return undefined;
    setOwn(copy, key, json);
  }
  return copy;
}
