import { definitionError } from '../../errors/definition-failure';
import { nameOfKey } from '../../errors/path';
import type { Entry } from '../../errors/stack';
import { quote } from '../../errors/text';
import { isClass } from '../../schema/kind';
import { prototypesOf } from '../../support/reflection';
import { type Callable, isCallable } from '../../support/values';
import { guardMethod } from './guard-method';
import { rulesByPrototype, rulesFrom } from './prototypes';
import { generationUnder } from './rules';

type Key = string | symbol;

/** A method or setter as it was found, and the guard that was put on the prototype for it. */
interface Guarded {
  readonly key: Key;
  readonly holder: object;
  readonly original: Callable;
  readonly guard: Callable;
}

const guardedByPrototype = new WeakMap<object, Map<Key, Guarded>>();
/** The prototypes that have had an instance. Only until then are added methods looked for. */
const inUse = new WeakSet();

function functionAt(holder: object, key: Key): unknown {
  const descriptor: { value?: unknown; set?: unknown } | undefined =
    Object.getOwnPropertyDescriptor(holder, key);
  return descriptor?.set ?? descriptor?.value;
}

function guardedAt(holder: object, key: Key, prototype: object): Guarded | undefined {
  const original = functionAt(holder, key);
  if (key === 'constructor' || !isCallable(original) || isClass(original)) return undefined;
  const isInheritedMethod =
    holder !== prototype && 'value' in { ...Object.getOwnPropertyDescriptor(holder, key) };
  const parent = Object.getPrototypeOf(prototype) as object;
  const rules = rulesFrom(prototype) ?? [];
  const inherited = isInheritedMethod ? { parent, key } : undefined;
  return {
    key,
    holder,
    original,
    guard: guardMethod(
      original,
      nameOfKey(key),
      generationUnder(rules),
      rules.at(-1)?.generated,
      inherited,
    ),
  };
}

/** Whether neither function has been replaced, as by a test that sets a spy or takes one away. */
function isUpToDate(prototype: object, { key, holder, original, guard }: Guarded): boolean {
  if (functionAt(prototype, key) !== guard) return false;
  return holder === prototype || functionAt(holder, key) === original;
}

function install(prototype: object, { key, holder, guard }: Guarded, entry: Entry): void {
  const descriptor = { ...Object.getOwnPropertyDescriptor(holder, key) };
  descriptor[descriptor.set ? 'set' : 'value'] = guard;
  if (holder !== prototype) descriptor.configurable = true;
  if (Reflect.defineProperty(prototype, key, descriptor)) return;
  const problem = `cannot check the method ${quote(String(key))}, which is frozen or sealed`;
  throw definitionError(`invariant(): ${problem}; construct one instance before that`, entry);
}

/**
 * Guards the methods that `prototype` has. One made by `invariant` also gets guards for those it
 * inherits, so that the class that was given stays as it is.
 */
export function guardPrototype(prototype: object, entry: Entry): void {
  const before = guardedByPrototype.get(prototype);
  const after = new Map<Key, Guarded>();
  const holders = [prototype, ...(rulesByPrototype.has(prototype) ? prototypesOf(prototype) : [])];
  for (const key of new Set(holders.flatMap((holder) => Reflect.ownKeys(holder)))) {
    const known = before?.get(key);
    const isKept = known && isUpToDate(prototype, known);
    const hasOldGuard = known && functionAt(prototype, key) === known.guard;
    const holder = holders.slice(hasOldGuard ? 1 : 0).find((one) => Object.hasOwn(one, key));
    const guarded = isKept ? known : holder && guardedAt(holder, key, prototype);
    if (!guarded) continue;
    install(prototype, guarded, entry);
    after.set(key, guarded);
  }
  guardedByPrototype.set(prototype, after);
}

function areAllUpToDate(prototype: object): boolean {
  for (const guarded of guardedByPrototype.get(prototype)?.values() ?? []) {
    if (!isUpToDate(prototype, guarded)) return false;
  }
  return true;
}

/** Runs before a constructor, which may bind the methods. */
export function guardBeforeConstruction(prototype: object, entry: Entry): void {
  if (inUse.has(prototype) && areAllUpToDate(prototype)) return;
  guardPrototype(prototype, entry);
  inUse.add(prototype);
}
