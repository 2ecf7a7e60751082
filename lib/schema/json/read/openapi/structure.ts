import type { Path } from '../../../../errors/path';
import { isReference } from '../../../../support/values';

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

type Place = 'above schemas' | 'top of a schema' | 'in a schema' | 'free form' | 'no schema';

/** Where these keys lead from the top of a document. */
export function placeOf(path: Path): Place {
  for (let index = 0; index < path.length;) {
    const field = path[index] as PropertyKey;
    const names = NAMES_AFTER.get(field);
    if (names === undefined) return FREE_FORM.test(String(field)) ? 'free form' : 'no schema';
    index += 1 + names;
    if (HOLDS_SCHEMAS.has(field) && index <= path.length) {
      return index === path.length ? 'top of a schema' : 'in a schema';
    }
  }
  return 'above schemas';
}

/** Visits each schema that stands in no other. A document whose references were resolved may be cyclic. */
export function forEachTopSchema(
  document: unknown,
  visit: (schema: unknown, path: Path) => void,
): void {
  const seen = new Set<unknown>();
  function search(value: unknown, path: Path): void {
    const place = placeOf(path);
    if (place === 'top of a schema') visit(value, path);
    if (place !== 'above schemas' || !isReference(value) || seen.has(value)) return;
    seen.add(value);
    for (const [key, member] of Object.entries(value))
      search(member, [...path, Array.isArray(value) ? Number(key) : key]);
  }
  search(document, []);
}
