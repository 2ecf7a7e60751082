import type { GenerationSettings } from '../support/generation';
import { isObject } from '../support/values';
import type { Direction } from './check';
import type { Environment } from './environment';
import { createEnvironment } from './reader';
import type { Node } from './json/graph/node';
import { graphOfCheck } from './json/graph-check';

/** The drafts that a Standard JSON Schema is asked for, each with its `$schema`. */
export const TARGETS = {
  'draft-2020-12': 'https://json-schema.org/draft/2020-12/schema',
  'draft-07': 'http://json-schema.org/draft-07/schema#',
} as const;

export type Target = keyof typeof TARGETS;

interface Describing {
  readonly '~standard'?: {
    readonly jsonSchema?: Partial<Record<Direction, (options: object) => unknown>>;
  };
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

/** For standard JSON Schemas, which none of the user's names or formats may reach. */
export function standardEnvironment(settings: GenerationSettings): Environment {
  return createEnvironment({ formats: new Map(), strictSchema: false }, settings);
}

/**
 * The graph of the JSON Schema that a Standard Schema gives for itself; nothing for a schema that
 * offers none. What its library throws is thrown as it is.
 *
 * @param isLenient The library is asked to leave out what it cannot say.
 */
export function ownGraphOf(
  schema: unknown,
  io: Direction,
  target: Target,
  isLenient: boolean,
): Node | undefined {
  const options = { target, ...(isLenient && { libraryOptions: LIBRARY_OPTIONS }) };
  const written = (schema as Describing)['~standard']?.jsonSchema?.[io]?.(options);
  if (!isObject(written)) return undefined;
  const environment = standardEnvironment({ codegen: false });
  return graphOfCheck(environment.read({ $schema: TARGETS[target], ...written }), environment);
}

const inputGraphs = new WeakMap<object, Node | undefined>();

/** What a user's check takes, as far as it can say. One that cannot is like a predicate, and has none. */
export function inputGraphOf(schema: object): Node | undefined {
  if (inputGraphs.has(schema)) return inputGraphs.get(schema);
  try {
    inputGraphs.set(schema, ownGraphOf(schema, 'input', 'draft-2020-12', true));
  } catch {
    inputGraphs.set(schema, undefined);
  }
  return inputGraphs.get(schema);
}
