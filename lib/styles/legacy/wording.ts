import type { Issue } from '../../errors/issue';
import { isRecord } from '../core';
import { type Location, locate, members } from './locate';
import { asText, showSchema } from './show-schema';
import type { Problem } from './types';

type Wording = (limit: string, value: unknown) => string;

export const BAD_SCHEMA = 'Schema was invalid';

const MEMBERS = Symbol('members');

/** The keywords that 0.0.5 knew, in the order in which it reported them. */
const WORDINGS = new Map<string | typeof MEMBERS, Wording | undefined>([
  ['required', undefined],
  ['type', (type, value) => `${typeof value} value found, but a ${type} is required`],
  ['disallow', () => ' disallowed value was matched'],
  [MEMBERS, undefined],
  ['minItems', (limit) => `There must be a minimum of ${limit} in the array`],
  ['maxItems', (limit) => `There must be a maximum of ${limit} in the array`],
  ['pattern', (pattern) => `does not match the regex pattern ${pattern}`],
  ['maxLength', (limit) => `may only be ${limit} characters long`],
  ['minLength', (limit) => `must be at least ${limit} characters long`],
  ['minimum', (limit) => `must have a minimum value of ${limit}`],
  ['maximum', (limit) => `must have a maximum value of ${limit}`],
  ['enum', (values) => `does not have a value in the enumeration ${values}`],
  ['maxDecimal', (limit) => `may only have ${limit} digits of decimal places`],
]);

const ORDER = [...WORDINGS.keys()];

/** What the schema says under a keyword. Of a list of types 0.0.5 named only the last. */
function limitOf(keyword: string, { schemas }: Location): string | undefined {
  const limits = schemas.map((schema) => schema[keyword]).filter((one) => one !== undefined);
  // Where a schema and its base both have the keyword, the issue does not say which one failed.
  if (new Set(limits).size !== 1) return undefined;
  const parts = limits.slice(0, 1).flat();
  if (keyword !== 'type') return parts.map((part) => asText(part ?? '')).join(', ');
  const last = parts.at(-1);
  return typeof last === 'string' ? last : undefined;
}

/** The property of an object that is present and `requires` the key. */
function requirerOf(key: string, { schemas, value }: Location): string | undefined {
  const declared = schemas.flatMap((schema) => Object.entries(members(schema.properties)));
  return declared.find(
    ([name, member]) => members(member).requires === key && members(value)[name] !== undefined,
  )?.[0];
}

/** An extra key, or one that another requires, which 0.0.5 reported on the object. */
function wordKey({ keyword, path }: Issue, value: unknown, schema: unknown): Problem | undefined {
  const key = String(path.at(-1));
  const holder = locate(path.slice(0, -1), value, schema);
  const { property } = holder;
  if (keyword === 'additionalProperties') {
    const refusal = 'the schema does not allow additional properties';
    return { property, message: `The property ${key} is not defined in the schema and ${refusal}` };
  }
  const requirer = keyword === 'requires' ? requirerOf(key, holder) : undefined;
  if (requirer === undefined) return undefined;
  const message = `the presence of the property ${requirer} requires that ${key} also be present`;
  return { property, message };
}

function wordIssue(issue: Issue, value: unknown, schema: unknown): Problem {
  const { keyword, path } = issue;
  const location = locate(path, value, schema);
  const { property } = location;
  if (keyword === 'required') return { property, message: 'is missing and it is required' };
  const limit = limitOf(keyword, location);
  const message = limit === undefined ? undefined : WORDINGS.get(keyword)?.(limit, location.value);
  return { property, message: message ?? issue.message };
}

function rankOf({ keyword, path }: Issue, value: unknown, schema: unknown): number[] {
  const inside = locate(path, value, schema).ranks.flatMap((rank) => [
    ORDER.indexOf(MEMBERS),
    rank,
  ]);
  return [...inside, WORDINGS.has(keyword) ? ORDER.indexOf(keyword) : ORDER.length];
}

function compareRanks(one: readonly number[], other: readonly number[]): number {
  const differences = one.map((rank, level) => rank - (other[level] ?? rank));
  return differences.find((difference) => difference !== 0) ?? 0;
}

/** The engine's issues in 0.0.5's words and order. What it had no words for keeps the engine's. */
export function toProblems(issues: readonly Issue[], value: unknown, schema: unknown): Problem[] {
  if (!isRecord(schema)) return [{ message: BAD_SCHEMA }];
  if (schema.type === 'function' && typeof value !== 'function') {
    return [{ message: 'Object was not a function.' }];
  }
  return issues
    .map((issue) => ({ issue, rank: rankOf(issue, value, schema) }))
    .sort((one, other) => compareRanks(one.rank, other.rank))
    .map(({ issue }) => wordKey(issue, value, schema) ?? wordIssue(issue, value, schema));
}

/** Such as `Argument #0 was invalid: property="a", is missing and it is required (schema was …)`. */
export function wordProblems(
  subject: string,
  problems: readonly Problem[],
  schema: unknown,
): string {
  const listed = problems.map(
    // The lone quotation mark of a problem with no property is part of 0.0.5's message.
    ({ property, message }) =>
      `${property === undefined ? '' : `property="${property}`}", ${message}`,
  );
  return `${subject} was invalid: ${listed.join('; ')} (schema was ${showSchema(schema)})`;
}
