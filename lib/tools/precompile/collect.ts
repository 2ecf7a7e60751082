import { DefinitionFailure, wordDefinitionFailure } from '../../errors/definition-failure';
import { oneLine } from '../../errors/text';
import { recording } from '../../schema/json/running/linkers';
import { generation } from '../../support/generation';

/** The source of each validator, by the key that a run looks it up with. */
export type Sources = ReadonlyMap<string, string>;

function compileIn(module: string, compileAll: () => void): void {
  try {
    compileAll();
  } catch (cause) {
    const problem =
      cause instanceof DefinitionFailure ? wordDefinitionFailure(cause) : String(cause);
    throw new Error(oneLine(`${module}: cannot compile a schema: ${problem}`), { cause });
  }
}

/** Runs the modules, and compiles every JSON Schema that any qualify instance reads meanwhile. */
export async function collect(
  modules: readonly string[],
  load: (module: string) => Promise<unknown>,
): Promise<Sources> {
  const sources = new Map<string, string>();
  const read: [module: string, compileAll: () => void][] = [];
  const wasEnabled = generation.enabled;
  // A precompiled program has no quick tests, so this run must ask for what that one will.
  generation.enabled = false;
  recording.onCompile = (key, source) => sources.set(key, source);
  try {
    for (const module of modules) {
      recording.onRead = (compileAll) => read.push([module, compileAll]);
      await load(module);
    }
    // Only now is every name defined that a `$ref` may use.
    for (const [module, compileAll] of read) compileIn(module, compileAll);
    return sources;
  } finally {
    generation.enabled = wasEnabled;
    recording.onRead = recording.onCompile = undefined;
  }
}
