import { arrayKeywords } from './arrays';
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

/** Every keyword, once for each shape that the drafts give it. Errors come in this order. */
export const ALL_KEYWORDS: readonly Keyword[] = [
  ...coreKeywords,
  ...logicKeywords,
  ...typeKeywords,
  ...constantKeywords,
  ...numberKeywords,
  ...stringKeywords,
  ...arrayKeywords,
  ...objectKeywords,
  ...typeBoxKeywords,
  formatKeyword,
  ...formatBoundKeywords,
];

/** For all that is the same in every draft: anything but a keyword's `drafts` and how it is inspected. */
export const keywordsByName: ReadonlyMap<PropertyKey, Keyword> = new Map(
  ALL_KEYWORDS.map((keyword) => [keyword.name, keyword]),
);
