import { arrayKeywords } from './arrays';
import type { Family } from './assertion';
import { constantKeywords } from './constants';
import { coreKeywords } from './core';
import { formatBoundKeywords } from './dates';
import { formatKeyword } from './format';
import type { Keyword } from './keyword';
import { logicKeywords } from './logic';
import { numberKeywords } from './numbers';
import { objectKeywords } from './objects';
import { stringKeywords } from './strings';
import { typeBoxKeywords } from './typebox';
import { typeKeywords } from './types';

function ofFamily(family: Family, keywords: Keyword[]): Keyword[] {
  return keywords.map((keyword) => ({ families: [family], ...keyword }));
}

/** Every keyword, once for each shape that the drafts give it. Errors come in this order. */
export const ALL_KEYWORDS: readonly Keyword[] = [
  ...coreKeywords,
  ...logicKeywords,
  ...typeKeywords,
  ...constantKeywords,
  ...ofFamily('numeric', numberKeywords),
  ...ofFamily('string', stringKeywords),
  ...ofFamily('array', arrayKeywords),
  ...ofFamily('object', objectKeywords),
  ...typeBoxKeywords,
  formatKeyword,
  ...ofFamily('string', formatBoundKeywords),
];

/** For all that is the same in every draft: anything but a keyword's `drafts` and how it is inspected. */
export const keywordsByName: ReadonlyMap<PropertyKey, Keyword> = new Map(
  ALL_KEYWORDS.map((keyword) => [keyword.name, keyword]),
);
