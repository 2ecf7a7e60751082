import type { Test } from '../check';
import type { SchemaSettings } from '../environment';
import { compilePattern } from '../runtime/pattern';
import { forText, matching } from './for-text';
import type { Comparison } from './time';

type BuiltIn = typeof import('./built-in');

let loaded: BuiltIn | undefined;

/** A program whose schemas name no format does not pay for loading them. */
function builtIn(): BuiltIn {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- `import()` cannot be waited for
  return (loaded ??= require('./built-in') as BuiltIn);
}

/** The names that `format` may have. Under `formats: false`, those that are built in. */
export function formatNames({ formats }: SchemaSettings): Iterable<string> {
  return new Set([...builtIn().formats.keys(), ...(formats ? formats.keys() : [])]);
}

/**
 * Absent for an unknown name, and under `formats: false`. The test passes a value of a type that
 * the format does not apply to. A user's function is no test: keywords/format.ts asks it.
 */
export function formatTest(
  name: string,
  { formats }: SchemaSettings,
  draft3 = false,
): Test | undefined {
  if (!formats) return undefined;
  const own = formats.get(name);
  if (own) return forText(matching(compilePattern(own as RegExp)));
  return draft3 && name === 'time' ? builtIn().draft3Time : builtIn().formats.get(name);
}

/** The order of a built-in date or time format, for texts that pass its test. Absent for any other. */
export function formatComparison(
  name: string,
  { formats }: SchemaSettings,
): Comparison | undefined {
  return !formats || formats.has(name) ? undefined : builtIn().comparisons.get(name);
}
