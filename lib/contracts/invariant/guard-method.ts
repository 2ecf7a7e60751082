import { CUSTOM_PROMISIFY, mirrorStatics } from '../../call/mirror';
import {
  alwaysReturnsPromise,
  innermost,
  noteWrapping,
  wrappingOf,
} from '../../signature/callable';
import { type GenerationSettings, Scope, tryGenerating } from '../../support/generation';
import { nameOf } from '../../support/reflection';
import { type Callable, isCallable } from '../../support/values';
import { membersOf } from '../union';
import { watchOf } from './instances';
import { afterReturn, afterThrow, runToCallbackOrResult } from './run-method';
import type { Method } from './watch';

const guards = new WeakSet<Callable>();

/** Where an inherited method is looked up at each call, as `super` does it: a test may stub it. */
interface Inherited {
  readonly parent: object;
  readonly key: PropertyKey;
}

/**
 * The common call, of a method that takes no callback and was not replaced, in code of its own: V8
 * can then inline the method. Any other call goes to `run`.
 */
function generatedGuard(
  method: Method,
  original: Callable,
  run: Callable,
  inherited?: Inherited,
): Callable {
  const scope = new Scope();
  const isReplaced = inherited
    ? `${scope.add(inherited.parent)}[${scope.add(inherited.key)}] !== ${scope.add(original)}`
    : 'false';
  const call = `watch, ${scope.add(method)}, start`;
  return scope.evaluate(`return function guard(...values) {
const watch = ${scope.add(watchOf)}(this);
if (watch === undefined || watch.isDisabled || ${isReplaced}) return ${scope.add(run)}(this, values);
const start = watch.begin(${scope.add(method)});
let result;
watch.depth++;
try { result = ${scope.add(Function.prototype.call.bind(original))}(this, ...values); }
catch (thrown) { ${scope.add(afterThrow)}(${call}, thrown); }
return ${scope.add(afterReturn)}(${call}, result);
};`) as Callable;
}

/** A method like `original`, after whose calls the instance is checked. */
export function guardMethod(
  original: Callable,
  key: string,
  settings: GenerationSettings,
  inherited?: Inherited,
): Callable {
  if (guards.has(original)) return original;
  const members = membersOf(original) ?? [original];
  const takesCallback = members.some((member) =>
    ['async', 'dual'].includes(wrappingOf(member)?.mode ?? 'basic'),
  );
  const method = {
    key,
    bodyNames: members.map((member) => nameOf(innermost(member))),
    entry: original,
    isAsynchronous: takesCallback || alwaysReturnsPromise(original),
  };
  function run(receiver: unknown, values: unknown[]): unknown {
    const body = inherited ? (Reflect.get(inherited.parent, inherited.key) as Callable) : original;
    const watch = watchOf(receiver);
    if (!watch || watch.isDisabled) return Reflect.apply(body, receiver, values);
    return runToCallbackOrResult(watch, method, body, receiver, values);
  }
  const generate = (): Callable => generatedGuard(method, original, run as Callable, inherited);
  const guard: Callable =
    (takesCallback ? undefined : tryGenerating(settings, generate)) ??
    function (...values) {
      return run(this, values);
    };
  method.entry = guard;
  mirrorStatics(guard, original, nameOf(original));
  const custom: unknown = Reflect.get(original, CUSTOM_PROMISIFY);
  if (isCallable(custom)) {
    const value = custom === original ? guard : guardMethod(custom, key, settings);
    Object.defineProperty(guard, CUSTOM_PROMISIFY, { value, configurable: true });
  }
  guards.add(guard);
  const mode = alwaysReturnsPromise(original) ? 'promise' : 'basic';
  noteWrapping(guard, { mode, body: original });
  return guard;
}
