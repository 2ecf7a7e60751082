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

/** For standard JSON Schemas, which none of the user's names or formats may reach. */
export function standardEnvironment(settings: GenerationSettings): Environment {
  return createEnvironment({ formats: new Map(), strictSchema: false }, settings);
}

/**
 * The graph of the JSON Schema that a Standard Schema gives for itself; nothing for a schema that
 * offers none. What its library throws is thrown as it is.
 *
 * @param isLenient The library is asked, in zod's words, to leave out what it cannot say.
 */
export function ownGraphOf(
  schema: unknown,
  io: Direction,
  target: Target,
  isLenient: boolean,
): Node | undefined {
  const options = { target, ...(isLenient && { libraryOptions: { unrepresentable: 'any' } }) };
  const written = (schema as Describing)['~standard']?.jsonSchema?.[io]?.(options);
  if (!isObject(written)) return undefined;
  const environment = standardEnvironment({ codegen: false });
  return graphOfCheck(environment.read({ $schema: TARGETS[target], ...written }), environment);
}
