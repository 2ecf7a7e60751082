import type { BuiltInKind } from './assertion';
import { dateKeywords } from './dates';
import type { Reading } from './keyword';
import { sizeKeywords } from './sizes';

// A value of another kind fails the type that stands beside these, whatever they make of it.

function sizeOf(value: unknown): number | undefined {
  return (value as { size?: number } | null | undefined)?.size;
}

function lengthOf(value: unknown): number | undefined {
  const bytes = value as { length?: number; byteLength?: number } | null | undefined;
  return bytes?.length ?? bytes?.byteLength;
}

function byName(readings: Reading[], ...withSubschemas: string[]): ReadonlyMap<string, Reading> {
  const all = [...readings, ...withSubschemas.map((name) => ({ name }))];
  return new Map(all.map((reading) => [reading.name, reading]));
}

/** The keywords that mean something else where a schema names one built-in kind and no other. */
export const BUILT_IN_KEYWORDS: Record<BuiltInKind, ReadonlyMap<string, Reading>> = {
  set: byName(
    sizeKeywords('Items', { family: 'set', nouns: ['item', 'items'], sizeOf }),
    ...['items', 'contains', 'minContains', 'maxContains'],
  ),
  map: byName(
    sizeKeywords('Properties', { family: 'map', nouns: ['entry', 'entries'], sizeOf }),
    ...['propertyNames', 'additionalProperties'],
  ),
  bytes: byName(
    sizeKeywords('Length', { family: 'bytes', nouns: ['element', 'elements'], sizeOf: lengthOf }),
  ),
  date: byName(dateKeywords),
};
