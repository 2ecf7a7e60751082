import { CUSTOM_PROMISIFY, mirrorStatics } from '../../call/mirror';
import {
  alwaysReturnsPromise,
  innermost,
  noteWrapping,
  wrappingOf,
} from '../../signature/callable';
import { type GenerationSettings, tryGenerating } from '../../support/generation';
import { nameOf } from '../../support/reflection';
import { type Callable, isCallable } from '../../support/values';
import { membersOf } from '../union';
import { generateGuard, type Inherited } from './generated';
import { watchOf } from './instances';
import { callbackFinderFor, runToResult, runWithCallback } from './run-method';
import { breachesOf, type ClassCode } from './rules';

const guards = new WeakSet<Callable>();

/** A method like `original`, after whose calls the instance is checked. */
export function guardMethod(
  original: Callable,
  key: string,
  settings: GenerationSettings,
  code?: ClassCode,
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
    judge: code?.judge ?? breachesOf,
  };
  const callbackIn = callbackFinderFor(original);
  function run(receiver: unknown, values: unknown[]): unknown {
    const body = inherited ? (Reflect.get(inherited.parent, inherited.key) as Callable) : original;
    const watch = watchOf(receiver);
    if (!watch || watch.isDisabled) return Reflect.apply(body, receiver, values);
    const callback = (body === original ? callbackIn : callbackFinderFor(body))(values);
    return callback
      ? runWithCallback(watch, method, { body, receiver, values, callback })
      : runToResult(watch, method, body, receiver, values);
  }
  const generate = (): Callable =>
    generateGuard({ method, original, Note: code?.Note, inherited, run });
  const guard: Callable =
    (takesCallback ? undefined : tryGenerating(settings, generate)) ??
    function (...values) {
      return run(this, values);
    };
  method.entry = guard;
  mirrorStatics(guard, original, nameOf(original));
  const custom: unknown = Reflect.get(original, CUSTOM_PROMISIFY);
  if (isCallable(custom)) {
    const value = custom === original ? guard : guardMethod(custom, key, settings, code);
    Object.defineProperty(guard, CUSTOM_PROMISIFY, { value, configurable: true });
  }
  guards.add(guard);
  const mode = alwaysReturnsPromise(original) ? 'promise' : 'basic';
  noteWrapping(guard, mode, original);
  return guard;
}
