import { mayGenerate, Scope } from '../../support/generation';
import type { Test } from '../check';
import { otherRealmTest } from '../kinds/other-realm';

// All closures of one function share V8's type feedback, so each is slowed by the others. Where code
// may be generated, each test is therefore a function of its own.

function specialise(closure: Test, write: (scope: Scope) => string): Test {
  if (!mayGenerate()) return closure;
  const scope = new Scope();
  return scope.evaluate(`return function test(value) {\n${write(scope)}\n};`) as Test;
}

export function instanceOf(constructor: object): Test {
  const isForeign = otherRealmTest(constructor);
  return specialise(
    (value) => value instanceof (constructor as new () => unknown) || isForeign?.(value) === true,
    (scope) => {
      const otherwise = isForeign ? ` || ${scope.add(isForeign)}(value)` : '';
      return `return value instanceof ${scope.add(constructor)}${otherwise};`;
    },
  );
}

/** Answers `verdict` for `undefined`, and leaves every other value to `test`, which must be pure. */
export function decidingUndefined(verdict: boolean, test: Test): Test {
  if (test(undefined) === verdict) return test;
  return specialise(
    (value) => (value === undefined ? verdict : test(value)),
    (scope) => `return value === undefined ? ${String(verdict)} : ${scope.add(test)}(value);`,
  );
}

export function anyOf(tests: readonly Test[]): Test {
  if (tests.length === 1) return tests[0] as Test;
  return specialise(
    (value) => tests.some((test) => test(value)),
    (scope) => `return ${tests.map((test) => `${scope.add(test)}(value)`).join(' || ')};`,
  );
}

export function arrayOf(test: Test): Test {
  return specialise(
    // Unlike `every`, `findIndex` visits holes.
    (value) => Array.isArray(value) && value.findIndex((item) => !test(item)) === -1,
    (scope) => `if (!Array.isArray(value)) return false;
for (let index = 0; index < value.length; index++) if (!${scope.add(test)}(value[index])) return false;
return true;`,
  );
}
