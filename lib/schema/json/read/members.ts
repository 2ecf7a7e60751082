import { isPlainObject } from '../../../support/values';
import { isStandardSchema } from '../../kind';
import { keywordsByName } from '../keywords/all';
import type { Dialect, Members } from '../keywords/keyword';
import { fromTypeBox, isTypeBox } from './typebox';

/** A JSON Schema that is an object, or what `optional()` or `required()` returned. */
export function isSchemaObject(schema: unknown): schema is Members {
  return isPlainObject(schema) && !isStandardSchema(schema);
}

export function isPresence(schema: Members): boolean {
  return schema['~presence'] !== undefined;
}

const COMMON_TYPES: readonly unknown[] = ['string', 'number', 'integer', 'boolean'];

/** The common type that a schema names, where it says no more: `'string'`, `{ type: 'string' }`. */
export function bareTypeOf(schema: unknown): string | undefined {
  const isJson = isSchemaObject(schema);
  const name = isJson ? schema.type : schema;
  if (!COMMON_TYPES.includes(name)) return undefined;
  const isBare = !isJson || (Reflect.ownKeys(schema).length === 1 && Object.hasOwn(schema, 'type'));
  return isBare ? (name as string) : undefined;
}

/** The members of a schema object, whether or not they are keywords. */
export function membersOf(schema: Members): Members {
  return isTypeBox(schema) ? fromTypeBox(schema) : schema;
}

/** Up to draft 07, a `$ref` stands for the whole schema. */
export function isOnlyReference(members: Members, dialect: Dialect): boolean {
  return dialect.draft <= 7 && members.$ref !== undefined;
}

/** `required: true` or `false`, which speaks of the value itself and not of its properties. */
export function isPresenceFlag(name: string, value: unknown): boolean {
  return name === 'required' && typeof value === 'boolean';
}

function survivesReference(name: string, value: unknown): boolean {
  return name === '$ref' || keywordsByName.get(name)?.isOwn === true || isPresenceFlag(name, value);
}

/** The keywords that apply in this dialect, in an object that inherits nothing. */
export function keywordsOf(schema: Members, dialect: Dialect): Members {
  const members = membersOf(schema);
  const isReference = isOnlyReference(members, dialect);
  const keywords = Object.create(null) as Record<string, unknown>;
  for (const key of Object.keys(members)) {
    const isTranslated = members !== schema && key.startsWith('~');
    if (!dialect.keywords.has(key) && !isTranslated) continue;
    if (!isReference || survivesReference(key, members[key])) keywords[key] = members[key];
  }
  return keywords;
}
