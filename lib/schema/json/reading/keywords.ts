import { isPlainObject } from '../../../support/values';
import { isStandardSchema } from '../../kind';
import type { Dialect } from './dialect';
import { fromTypeBox, isTypeBox } from './typebox';
import { OWN, type Shape } from './vocabulary';

export type Keywords = Readonly<Record<PropertyKey, unknown>>;

/** A JSON Schema that is an object, or what `optional()` or `required()` returned. */
export function isSchemaObject(schema: unknown): schema is Keywords {
  return isPlainObject(schema) && !isStandardSchema(schema);
}

export function isPresence(schema: Keywords): boolean {
  return schema['~presence'] !== undefined;
}

/** The members of a schema object, whether or not they are keywords. */
export function membersOf(schema: Keywords): Keywords {
  return isTypeBox(schema) ? fromTypeBox(schema) : schema;
}

/** Up to draft 07, a `$ref` stands for the whole schema. qualify's own keywords still apply. */
function survivesReference(keyword: string, value: unknown): boolean {
  const isPresenceWord = keyword === 'required' && typeof value === 'boolean';
  return keyword === '$ref' || Object.hasOwn(OWN, keyword) || isPresenceWord;
}

/** The keywords that apply in this dialect, in an object that inherits nothing. */
export function keywordsOf(schema: Keywords, dialect: Dialect): Keywords {
  const members = membersOf(schema);
  const isReference = dialect.draft <= 7 && members.$ref !== undefined;
  const keywords = Object.create(null) as Record<string, unknown>;
  for (const key of Object.keys(members)) {
    const isTranslated = members !== schema && key.startsWith('~');
    if (!dialect.shapes.has(key) && !isTranslated) continue;
    if (!isReference || survivesReference(key, members[key])) keywords[key] = members[key];
  }
  return keywords;
}

export type Visit = (subschema: unknown, key?: string | number) => void;

/** Visits the subschemas in one keyword's value, which must have the keyword's shape. */
export function forEachSubschema(shape: Shape | undefined, value: unknown, visit: Visit): void {
  switch (shape) {
    case 'schema':
    case 'schemaList':
    case 'schemaOrList':
    case 'alternatives':
      if (Array.isArray(value) && shape !== 'schema') value.forEach(visit);
      else visit(value);
      break;
    case 'types':
    case 'requires':
      forEachSubschema('schemaOrList', value, (entry, key) => {
        if (typeof entry !== 'string') visit(entry, key);
      });
      break;
    case 'schemas':
    case 'patternSchemas':
    case 'dependencies':
      for (const [key, entry] of Object.entries(value as object)) {
        const isNames = typeof entry === 'string' || Array.isArray(entry);
        if (shape !== 'dependencies' || !isNames) visit(entry, key);
      }
  }
}
