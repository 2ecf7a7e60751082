import { formatPath, type Path } from '../../../errors/path';
import { quote } from '../../../errors/text';
import { warn } from '../../../errors/warning';
import { valueIn } from '../../../support/collections';
import type { Environment } from '../../environment';
import { keywordsByName } from '../keywords/all';
import { prefixed } from '../keywords/bounds';
import { keywordForKind } from '../keywords/built-in-values';
import { type Allowed, builtInKindOf, familiesOf, isBuiltInKind } from '../keywords/families';
import type { Context } from '../keywords/keyword';
import { dialectOf } from './dialect';
import type { Location } from './document';
import { isPresenceFlag, isSchemaObject, membersOf } from './members';

/** Keywords that do the same job for different families. */
const COUNTERPARTS = [
  ['minimum', 'minLength', 'minItems', 'minProperties'],
  ['maximum', 'maxLength', 'maxItems', 'maxProperties'],
  ['exclusiveMinimum', 'minLength', 'minItems', 'minProperties'],
  ['exclusiveMaximum', 'maxLength', 'maxItems', 'maxProperties'],
  ['minimum', 'formatMinimum'],
  ['maximum', 'formatMaximum'],
  ['items', 'additionalProperties'],
];

const DATE_FORMAT = /^(?:iso-)?(?:date|time|date-time)$/;

/**
 * What is wrong with a well-formed schema without `$schema` that has a keyword which cannot apply to
 * its type: `has "minLength", which has no effect on its type; did you mean "minItems"?`
 */
export function findInapplicable({ members, dialect, environment }: Context): string | undefined {
  const allowed = dialect.uri === undefined && familiesOf(members, environment);
  if (!allowed) return undefined;
  const kind = builtInKindOf(members, environment);
  const families = allowed.map((family): Allowed => (isBuiltInKind(family) ? 'object' : family));

  function applies(name: string): boolean {
    const value = members[name];
    if (isPresenceFlag(name, value)) return true;
    // A Set has no positions.
    if (keywordForKind(kind, name)) return !Array.isArray(value);
    return keywordsByName.get(name)?.families?.some((one) => families.includes(one)) ?? true;
  }

  function adviceFor(name: string): string {
    if (keywordForKind(kind, name)) return '; give one schema for all the members';
    const bound = prefixed('format', name);
    const isDateText = DATE_FORMAT.test(String(members.format)) && keywordsByName.has(bound);
    const alike = COUNTERPARTS.filter((names) => names.includes(name)).flat();
    const meant = (isDateText ? [bound, ...alike] : alike).find(applies);
    if (meant) return `; did you mean ${quote(meant)}?`;
    return name !== 'items' && applies('items') ? '; did you mean it under "items"?' : '';
  }

  const name = Object.keys(members).find((key) => members[key] !== undefined && !applies(key));
  return name && `has ${quote(name)}, which has no effect on its type${adviceFor(name)}`;
}

/** A keyword that passes every value of another type, in a schema that is under no `$schema`. */
export function findKeywordOfOneType({ schema, dialect, resource }: Location): string | undefined {
  if (!isSchemaObject(schema)) return undefined;
  if (dialectOf(schema, dialect, resource.document.environment).uri !== undefined) return undefined;
  const members = membersOf(schema);
  const isOfOneType = (name: string): boolean =>
    members[name] !== undefined &&
    !isPresenceFlag(name, members[name]) &&
    keywordsByName.get(name)?.families !== undefined;
  return Object.keys(members).find(isOfOneType);
}

const MAX_WARNINGS = 1000;
const warnings = new WeakMap<Environment, Set<string>>();

/** A schema that is written inline may be read at every call, so each text is shown once. */
export function warnOnce(problem: string, path: Path, environment: Environment): void {
  const text = `qualify: ${formatPath(path, 'schema')} ${problem}`;
  const shown = valueIn(warnings, environment, () => new Set());
  if (shown.has(text) || shown.size === MAX_WARNINGS) return;
  shown.add(text);
  warn(text);
}
