import type { BuiltInKind } from './assertion';
import { dateKeywords } from './dates';
import { type Keyword, listed } from './keyword';
import { sizeKeywords } from './sizes';

// A value of another kind fails the type that stands beside these, whatever they make of it.

function sizeOf(value: unknown): number | undefined {
  return (value as { size?: number } | null | undefined)?.size;
}

function lengthOf(value: unknown): number | undefined {
  const bytes = value as { length?: number; byteLength?: number } | null | undefined;
  return bytes?.length ?? bytes?.byteLength;
}

/** The keywords that mean something else where a schema names one built-in kind and no other. */
const BY_KIND: Record<BuiltInKind, readonly Keyword[]> = {
  set: listed({
    ...sizeKeywords('Items', { family: 'set', nouns: ['item', 'items'], sizeOf }),
    items: {},
    contains: {},
    minContains: {},
    maxContains: {},
  }),
  map: listed({
    ...sizeKeywords('Properties', { family: 'map', nouns: ['entry', 'entries'], sizeOf }),
    propertyNames: {},
    additionalProperties: {},
  }),
  bytes: listed(
    sizeKeywords('Length', { family: 'bytes', nouns: ['element', 'elements'], sizeOf: lengthOf }),
  ),
  date: dateKeywords,
};

export function keywordForKind(kind: BuiltInKind | undefined, name: string): Keyword | undefined {
  return kind && BY_KIND[kind].find((keyword) => keyword.name === name);
}
