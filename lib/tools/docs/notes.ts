import { counted } from '../../errors/text';
import type { Json } from '../../schema/check';
import { code, text } from './markdown';
import type { Keywords } from './schema-reading';

type Wording = (value: Json, keywords: Keywords) => string;

function shown(value: Json): string {
  return typeof value === 'string' ? value : JSON.stringify(value);
}

function amount(start: string, singular: string, plural?: string): Wording {
  return (value) => `${start} ${counted(Number(value), singular, plural)}.`;
}

/** Beside `instanceof`, a length is that of bytes. */
function lengthOf(start: string): Wording {
  return (value, keywords) =>
    amount(start, 'instanceof' in keywords ? 'element' : 'character')(value, keywords);
}

function bound(inclusive: string, exclusive: string, flag: string): Wording {
  return (value, keywords) =>
    `${keywords[flag] === true ? exclusive : inclusive} ${text(shown(value))}.`;
}

function limit(start: string): Wording {
  return (value) => (typeof value === 'boolean' ? '' : `${start} ${text(shown(value))}.`);
}

function where(wanted: boolean, note: string): Wording {
  return (value) => (value === wanted ? note : '');
}

const WORDINGS: Record<string, Wording> = {
  deprecated: where(true, '**Deprecated.**'),
  format: (value) => `Format: ${code(shown(value))}.`,
  pattern: (value) => `Matches ${code(shown(value))}.`,
  minimum: bound('At least', 'Greater than', 'exclusiveMinimum'),
  exclusiveMinimum: limit('Greater than'),
  maximum: bound('At most', 'Less than', 'exclusiveMaximum'),
  exclusiveMaximum: limit('Less than'),
  multipleOf: limit('A multiple of'),
  divisibleBy: limit('A multiple of'),
  minLength: lengthOf('At least'),
  maxLength: lengthOf('At most'),
  formatMinimum: limit('Not before'),
  formatExclusiveMinimum: limit('After'),
  formatMaximum: limit('Not after'),
  formatExclusiveMaximum: limit('Before'),
  minItems: amount('At least', 'item'),
  maxItems: amount('At most', 'item'),
  uniqueItems: where(true, 'No two items are equal.'),
  minProperties: amount('At least', 'property', 'properties'),
  maxProperties: amount('At most', 'property', 'properties'),
  additionalProperties: where(false, 'No other properties.'),
  shorthand: (key) => `The value of ${code(shown(key))} may be passed in its place.`,
  predicate: (name) => `Must satisfy ${name === '' ? 'a predicate' : code(shown(name))}.`,
};

/** A schema's description, then its limits, as sentences in Markdown. */
export function notesOn(keywords: Keywords): string {
  const description = keywords.description ?? keywords.title;
  const prose = typeof description === 'string' ? text(description) : '';
  const limits = Object.entries(WORDINGS).map(([keyword, wording]) => {
    const value = keywords[keyword];
    return value === undefined ? '' : wording(value, keywords);
  });
  const sentences = [prose.replace(/[^.!?。]$/u, '$&.'), ...limits];
  return sentences.filter((sentence) => sentence !== '').join(' ');
}
