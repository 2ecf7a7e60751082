import { giveUp, type Keywords } from './site';

/** Keywords that say nothing about a value that is there. */
const ANNOTATIONS: ReadonlySet<string> = new Set([
  ...['$comment', '$defs', '$id', 'definitions', 'default', 'deprecated', 'description'],
  ...['errorMessage', 'example', 'examples', 'externalDocs', 'readOnly', 'signature', 'title'],
  ...['writeOnly', 'xml', '~kind', '~optional', '~readonly', '~immutable'],
]);

/** The keywords that a quick test knows. */
const ASSERTIONS: ReadonlySet<string> = new Set([
  ...['type', 'nullable', 'const', 'enum', 'format', '$ref'],
  ...['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'],
  ...['minLength', 'maxLength', 'pattern'],
  ...['items', 'prefixItems', 'additionalItems', 'minItems', 'maxItems', 'uniqueItems'],
  ...['properties', 'required', 'patternProperties', 'additionalProperties', 'propertyNames'],
  ...['minProperties', 'maxProperties'],
  ...['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else'],
]);

const DRAFT = /^https?:\/\/json-schema\.org\/draft(?:-(0[467])|\/(2019-09|2020-12))\/schema#?$/;

/** The draft that a `$schema` names, such as `'07'`; absent for a schema that has none. */
export function draftOf(uri: unknown): string | undefined {
  if (uri === undefined) return undefined;
  const [, older, newer] = DRAFT.exec(uri as string) ?? giveUp();
  return older ?? newer;
}

function meansTheSameIn(draft: string, keywords: Keywords, assertions: string[]): boolean {
  const { $ref, items, prefixItems, nullable, required } = keywords;
  if (nullable !== undefined || typeof required === 'boolean') return false;
  if (draft === '2020-12') return !Array.isArray(items);
  // Up to draft 07, the keywords beside a `$ref` are ignored.
  const hidesSiblings = draft !== '2019-09' && $ref !== undefined && assertions.length > 1;
  return prefixItems === undefined && !hidesSiblings;
}

/**
 * The keywords that ask something of a value. It gives up unless each is known, and means in
 * `draft` what it does without `$schema`.
 */
export function knownAssertions(
  keywords: Keywords,
  draft: string | undefined,
  isRoot: boolean,
): string[] {
  const assertions = Object.getOwnPropertyNames(keywords).filter(
    (key) =>
      keywords[key] !== undefined &&
      !ANNOTATIONS.has(key) &&
      !key.startsWith('x-') &&
      !(isRoot && key === '$schema'),
  );
  if (!assertions.every((key) => ASSERTIONS.has(key))) giveUp();
  if (draft !== undefined && !meansTheSameIn(draft, keywords, assertions)) giveUp();
  return assertions;
}
