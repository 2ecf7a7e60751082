import { defining } from '../errors/definition-failure';
import type { Issue } from '../errors/issue';
import type { Direction } from '../schema/check';
import type { Target } from '../schema/standard-graph';
import type { Keywords } from './json-schema/keywords';
import { readOptions } from './options';
import type { StandardSchema } from './types';

export type Result = { readonly value: unknown } | { readonly issues: readonly Issue[] };

/**
 * An object that is both a Standard Schema and a Standard JSON Schema.
 *
 * @param write Gives a new JSON Schema each time, since some frameworks change what they get.
 */
export function standardSchema(
  label: string,
  validate: (value: unknown) => Result | Promise<Result>,
  write: (target: Target, io: Direction) => Keywords,
): StandardSchema {
  const converter = (io: Direction) =>
    function convert(options?: { readonly target?: unknown }): Keywords {
      const given = { target: options?.target };
      const { target = 'draft-2020-12' } = readOptions(given, ['target'], label, convert);
      return defining(label, convert, () => write(target, io));
    };
  const jsonSchema = { input: converter('input'), output: converter('output') };
  return { '~standard': { version: 1, vendor: 'qualify', validate, jsonSchema } };
}
