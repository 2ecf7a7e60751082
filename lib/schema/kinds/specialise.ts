import { type GenerationSettings, Scope, tryGenerating } from '../../support/generation';
import type { Test } from '../check';

/**
 * All closures of one function share V8's type feedback, so each is slowed by the others. Where code
 * may be generated, a test is therefore a function of its own, which returns what `write` gives.
 */
export function specialise(
  closure: Test,
  settings: GenerationSettings,
  write: (scope: Scope) => string,
): Test {
  const scope = new Scope();
  const generate = (): unknown =>
    scope.evaluate(`return function test(value) {\nreturn ${write(scope)};\n};`);
  return (tryGenerating(settings, generate) ?? closure) as Test;
}

/** Answers `verdict` for `undefined`, and leaves every other value to `test`, which must be pure. */
export function decidingUndefined(
  verdict: boolean,
  test: Test,
  settings: GenerationSettings,
): Test {
  if (test(undefined) === verdict) return test;
  return specialise(
    (value) => (value === undefined ? verdict : test(value)),
    settings,
    (scope) => `value === undefined ? ${String(verdict)} : ${scope.add(test)}(value)`,
  );
}
