import { isValidDate } from '../../support/values';
import { formatTest } from '../formats/formats';

/** How a bigint is written in JSON. */
export const DIGITS = '^(?:0|-?[1-9][0-9]*)$';

const BIGINT = new RegExp(DIGITS);
const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?$/i;
const BUILT_IN = { formats: new Map(), strictSchema: true };

function significantDigits(number: string): string | undefined {
  return /[1-9](?:\d*[1-9])?/.exec(number.replace(/e.*|\./gi, ''))?.[0];
}

/** A number that would lose a digit, as a long id does, is another number. */
function numberIn(text: string): number | undefined {
  if (!NUMBER.test(text)) return undefined;
  const number = Number(text);
  const isExact = significantDigits(text) === significantDigits(String(number));
  return isExact && Number.isFinite(number) ? number : undefined;
}

/** RFC 3339 alone, since `Date` reads any other text in local time, and February 30 as March 1. */
function dateIn(text: string): Date | undefined {
  const isSpelled = ['date-time', 'date'].some((name) => formatTest(name, BUILT_IN)?.(text));
  // With a space for its `T`, `Date` would read the year 0001 as 2001.
  const date = isSpelled ? new Date(text.replace(/\s/, 'T')) : undefined;
  return isValidDate(date) ? date : undefined;
}

/** Gives the value that a text spells exactly, or else nothing. */
export type Spelling = (text: string) => unknown;

/** By type, for the values that JSON writes as strings. */
export const IN_JSON: ReadonlyMap<string, Spelling> = new Map<string, Spelling>([
  ['bigint', (text) => (BIGINT.test(text) ? BigInt(text) : undefined)],
  ['date', dateIn],
]);

/** By type, for a source that has nothing but strings. The first that a schema takes wins. */
export const IN_TEXT: ReadonlyMap<string, Spelling> = new Map<string, Spelling>([
  ['number', numberIn],
  ['integer', numberIn],
  ['infinity', (text) => (/^-?Infinity$/.test(text) ? Number(text) : undefined)],
  ['boolean', (text) => (text === 'true' || text === 'false' ? text === 'true' : undefined)],
  ...IN_JSON,
]);
