import type { Path } from '../../../../errors/path';
import { isReference } from '../../../../support/values';
import type { Members } from '../../keywords/keyword';

// Where an OpenAPI document has its schemas. A field means the same in every object that has it.

export const NO_SCHEMA =
  'is a whole OpenAPI document; give it to define, and use a schema in it by { $ref: "name#/components/schemas/…" }';

/** Each field on a way to a schema, with how many names or indexes follow it. */
const NAMES_AFTER: ReadonlyMap<PropertyKey, number> = new Map(
  [
    'components requestBody itemEncoding schema itemSchema get put post delete options head patch trace query',
    'paths webhooks pathItems additionalOperations parameters requestBodies responses headers content mediaTypes encoding prefixEncoding schemas',
    'callbacks',
  ].flatMap((fields, names) => fields.split(' ').map((field) => [field, names] as const)),
);

const HOLDS_SCHEMAS = new Set<PropertyKey>(['schema', 'itemSchema', 'schemas']);

/** The specification has no schemas under these, but documents keep some there. */
const FREE_FORM = /^(?:x-|definitions$|\$defs$)/;

/** Where these keys lead from the top of a document. */
export function placeOf(path: Path): 'top of a schema' | 'in a schema' | 'free form' | 'no schema' {
  for (let index = 0; index < path.length;) {
    const field = path[index] as PropertyKey;
    const names = NAMES_AFTER.get(field);
    if (names === undefined) return FREE_FORM.test(String(field)) ? 'free form' : 'no schema';
    index += 1 + names;
    if (HOLDS_SCHEMAS.has(field) && index <= path.length) {
      return index === path.length ? 'top of a schema' : 'in a schema';
    }
  }
  return 'no schema';
}

/** Visits each schema that stands in no other. A document whose references were resolved may be cyclic. */
export function forEachTopSchema(
  document: unknown,
  visit: (schema: unknown, path: Path) => void,
): void {
  const seen = new Set<unknown>();
  const path: PropertyKey[] = [];

  function search(value: unknown, names: number, holdsSchemas: boolean): void {
    if (holdsSchemas && names === 0) {
      visit(value, [...path]);
    } else if (isReference(value) && !seen.has(value)) {
      seen.add(value);
      for (const key of Object.keys(value)) {
        const left = names > 0 ? names - 1 : NAMES_AFTER.get(key);
        if (left === undefined) continue;
        path.push(Array.isArray(value) ? Number(key) : key);
        search((value as Members)[key], left, names > 0 ? holdsSchemas : HOLDS_SCHEMAS.has(key));
        path.pop();
      }
    }
  }

  search(document, 0, false);
}
