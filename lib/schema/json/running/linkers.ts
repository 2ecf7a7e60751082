import { DefinitionFailure } from '../../../errors/definition-failure';
import { hostAllowsGeneration, Scope } from '../../../support/generation';
import type { Rewritten } from '../rewrite/rewritten';
import type { Routine } from './frame';
import type * as Compiler from '../ajv/compile';

/** Compiled code, waiting for the keys, tests and messages that it refers to by number. */
export type Linker = (values: readonly unknown[]) => Routine[];

/** What `qualify precompile` wrote, by the JSON of the rewritten schemas. */
export const precompiled = new Map<string, Linker>();

/** While `qualify precompile` runs, it is told of all that is read and compiled. */
export const recording: {
  onRead?: ((compileAll: () => void) => void) | undefined;
  onCompile?: ((key: string, source: string) => void) | undefined;
} = {};

function compile(schemas: readonly Rewritten[]): Linker {
  if (!hostAllowsGeneration()) {
    throw new DefinitionFailure(
      'needs generated code, which this host forbids; run `qualify precompile` and import its output first',
    );
  }
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- Ajv takes long to load
  const source = (require('../ajv/compile') as typeof Compiler).sourceOfLinker(schemas);
  recording.onCompile?.(JSON.stringify(schemas), source);
  return new Scope().evaluate(`return ${source};`) as Linker;
}

export function linkerFor(schemas: readonly Rewritten[]): Linker {
  const ready = precompiled.size > 0 ? precompiled.get(JSON.stringify(schemas)) : undefined;
  return ready ?? compile(schemas);
}
