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

/** Whether these keys from the top of a document lead to the top of a schema, into one, or past all. */
export function placeOf(path: Path): 'top of a schema' | 'may be a schema' | 'no schema' {
  for (let index = 0; index < path.length;) {
    const field = path[index] as PropertyKey;
    const names = NAMES_AFTER.get(field);
    if (names === undefined) return FREE_FORM.test(String(field)) ? 'may be a schema' : 'no schema';
    index += 1 + names;
    if (HOLDS_SCHEMAS.has(field) && index <= path.length) {
      return index === path.length ? 'top of a schema' : 'may be a schema';
    }
  }
  return 'no schema';
}

/** Every schema that stands in no other. A document whose references were resolved may be cyclic. */
export function* topSchemasOf(document: unknown): Iterable<{ schema: unknown; path: Path }> {
  const seen = new Set<unknown>();
  const queue = [{ value: document, path: [] as Path, names: 0, isSchema: false }];
  for (const { value, path, names, isSchema } of queue) {
    if (!isReference(value) || seen.has(value)) continue;
    seen.add(value);
    if (isSchema && names === 0) {
      yield { schema: value, path };
      continue;
    }
    for (const [key, member] of Object.entries(value as Members)) {
      const left = names > 0 ? names - 1 : NAMES_AFTER.get(key);
      if (left === undefined) continue;
      queue.push({
        value: member,
        path: [...path, Array.isArray(value) ? Number(key) : key],
        names: left,
        isSchema: isSchema || (names === 0 && HOLDS_SCHEMAS.has(key)),
      });
    }
  }
}
