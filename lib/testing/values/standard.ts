import type { Check, Direction } from '../../schema/check';
import type { Environment } from '../../schema/environment';
import { GraphCheck } from '../../schema/json/graph-check';
import { graphOf } from '../../schema/json/graph/graph';
import { type Node, remembering } from '../../schema/json/graph/node';
import { Document, environments } from '../../schema/json/read/document';

/** The graph of a schema of any kind. A `GraphCheck` knows its direction, and no other does. */
export function rootOf(check: Check, environment: Environment, direction?: Direction): Node {
  if (check instanceof GraphCheck) return check.root;
  return graphOf(new Document(check.schema, environments.get(check) ?? environment), direction);
}

interface Offering {
  '~standard'?: { jsonSchema?: { input(options: object): object } };
}

const BEYOND_JSON = new Map<unknown, object>([
  ['date', { type: 'date' }],
  ['bigint', { type: 'bigint' }],
  ['symbol', { type: 'symbol' }],
  ['set', { instanceof: 'Set' }],
  ['map', { instanceof: 'Map' }],
]);

/** Without these, zod (the first two) and arktype give nothing for a date or a refinement. */
const LIBRARY_OPTIONS = {
  unrepresentable: 'any',
  override: ({ zodSchema, jsonSchema }: Record<string, { type?: unknown }>) =>
    Object.assign(jsonSchema ?? {}, BEYOND_JSON.get(zodSchema?.type)),
  fallback: ({ code, domain = code, base }: Record<string, unknown>) =>
    BEYOND_JSON.get(domain) ?? base,
};

/** The JSON Schema that a Standard Schema offers for its input, as a list of one or none. */
export const jsonSchemaBehind = remembering(({ check, location }): Node[] => {
  const converter = (check?.schema as Offering | undefined)?.['~standard']?.jsonSchema;
  if (!converter) return [];
  const { environment } = location.resource.document;
  try {
    const offered = converter.input({ target: 'draft-2020-12', libraryOptions: LIBRARY_OPTIONS });
    // A schema that names its draft may hold keywords and formats of the library's own.
    const schema = { $schema: 'https://json-schema.org/draft/2020-12/schema', ...offered };
    return [rootOf(environment.read(schema), environment)];
  } catch {
    // A library throws for what it cannot say, and that schema is then like a predicate.
    return [];
  }
});
