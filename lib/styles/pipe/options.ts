import { DefinitionFailure, within } from '../../errors/definition-failure';
import { oneLine } from '../../errors/text';
import { kindOf, optional } from '../core';
import type { PartialOptions } from '../layers';
import type { Compiler } from './types';

export type Part = 'input' | 'output' | 'context';

/** A user's Ajv turns a JSON Schema into a predicate. The other kinds are the engine's to read. */
function compiled(schema: unknown, ajv: Compiler | undefined): unknown {
  if (!ajv || kindOf(schema) !== 'json') return schema;
  try {
    return ajv.compile(schema as never);
  } catch (thrown) {
    throw new DefinitionFailure(`cannot be compiled by the given ajv: ${oneLine(String(thrown))}`);
  }
}

/** As with no Ajv, a JSON Schema in a list lets its argument be missing. */
function compiledArgument(schema: unknown, ajv: Compiler): unknown {
  const predicate = compiled(schema, ajv);
  return predicate === schema ? schema : optional(predicate);
}

function optionsForList(list: readonly unknown[], ajv: Compiler | undefined): PartialOptions {
  if (!ajv)
    return {
      args: {
        type: 'array',
        items: Array.from(list, (item) => (item === undefined ? true : item)),
      },
    };
  // Ajv's drafts spell a tuple differently, and its strict mode objects to an open one.
  return { validate: list.map((item, slot) => within([slot], () => compiledArgument(item, ajv))) };
}

/** The engine's options for one part of a signature. Throws a `DefinitionFailure`. */
export function optionsFor(part: Part, schema: unknown, ajv: Compiler | undefined): PartialOptions {
  if (schema === undefined) return {};
  if (part === 'input' && Array.isArray(schema)) return optionsForList(schema, ajv);
  const option = { input: 'args', output: 'returns', context: 'context' }[part];
  return { [option]: compiled(schema, ajv) };
}
