import type { Test } from '../check';
import type { Format, SchemaSettings } from '../environment';
import { isThenable } from '../kinds/verdicts';
import { compilePattern } from '../runtime/pattern';
import { UnawaitableCheck } from '../runtime/unawaitable';
import { borrowedFormats, forText, matching } from './borrowed';

let builtIn: ReadonlyMap<string, Test> | undefined;

function builtInFormats(): ReadonlyMap<string, Test> {
  return (builtIn ??= borrowedFormats());
}

function usersTest(format: Format): Test {
  if (typeof format !== 'function') return forText(matching(compilePattern(format)));
  return forText((text) => {
    const answer = format(text);
    if (!isThenable(answer)) return Boolean(answer);
    Promise.resolve(answer).catch(() => undefined);
    throw new UnawaitableCheck();
  });
}

/** The names that `format` may have. Under `formats: false`, those that are built in. */
export function formatNames({ formats }: SchemaSettings): Iterable<string> {
  return new Set([...builtInFormats().keys(), ...(formats ? formats.keys() : [])]);
}

/**
 * Absent for an unknown name, and under `formats: false`. The test passes a value of a type that
 * the format does not apply to. It throws `UnawaitableCheck` where a user's format gives a promise.
 */
export function formatTest(
  name: string,
  { formats }: SchemaSettings,
  draft3 = false,
): Test | undefined {
  if (!formats) return undefined;
  const own = formats.get(name);
  return own ? usersTest(own) : builtInFormats().get(draft3 && name === 'time' ? 'iso-time' : name);
}
