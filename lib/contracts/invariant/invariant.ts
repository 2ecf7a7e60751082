import { mirrorStatics } from '../../call/mirror';
import { definitionError } from '../../errors/definition-failure';
import { describeType, nameOf } from '../../errors/describe-value';
import { nameOfKey } from '../../errors/path';
import type { Entry } from '../../errors/stack';
import { quote } from '../../errors/text';
import { isClass } from '../../schema/kind';
import { noteWrapping } from '../../signature/callable';
import { type Callable, isCallable } from '../../support/values';
import { guardMethod } from './guard-method';
import { type ClassRule, type Rule, Watch, watches } from './watch';

type Constructor = new (...values: unknown[]) => object;

/** By the prototype of the class that `invariant` returned. */
const rules = new WeakMap<object, ClassRule>();
const guardedPrototypes = new WeakSet();

/** The prototypes above an object, nearest first, without the last, which is `Object`'s. */
function prototypesOf(object: object): object[] {
  const prototype = Object.getPrototypeOf(object) as object | null;
  if (prototype === null || Object.getPrototypeOf(prototype) === null) return [];
  return [prototype, ...prototypesOf(prototype)];
}

function guarded(
  key: string | symbol,
  descriptor: PropertyDescriptor,
): PropertyDescriptor | undefined {
  const { value, set } = descriptor as { value?: unknown; set?: Callable };
  const name = nameOfKey(key);
  if (set) return { ...descriptor, set: guardMethod(set, name) };
  if (key === 'constructor' || !isCallable(value) || isClass(value)) return undefined;
  return { ...descriptor, value: guardMethod(value, name) };
}

/**
 * Guards the methods that `prototype` has. One made by `invariant` also gets guards for those it
 * inherits, so that the class that was given stays as it is.
 */
function guardMethods(prototype: object, entry: Entry): void {
  if (guardedPrototypes.has(prototype)) return;
  const seen = new Set<PropertyKey>();
  for (const holder of [prototype, ...(rules.has(prototype) ? prototypesOf(prototype) : [])]) {
    for (const key of Reflect.ownKeys(holder).filter((own) => !seen.has(own))) {
      seen.add(key);
      const descriptor = guarded(key, { ...Object.getOwnPropertyDescriptor(holder, key) });
      if (!descriptor || Reflect.defineProperty(prototype, key, descriptor)) continue;
      const problem = `cannot check the method ${quote(String(key))}, which is frozen or sealed`;
      throw definitionError(`invariant(): ${problem}; construct one instance before that`, entry);
    }
  }
  guardedPrototypes.add(prototype);
}

/** Starts to watch an instance, unless a subclass with a rule of its own is still constructing it. */
function watchIfFinished(instance: object, target: Constructor, own: object): Watch | undefined {
  const chain = [target.prototype as object, ...prototypesOf(target.prototype as object)];
  const nearest = chain.findIndex((prototype) => rules.has(prototype));
  if (nearest !== -1 && chain[nearest] !== own) return undefined;
  for (const prototype of chain.slice(0, nearest + 1)) guardMethods(prototype, target);
  const parentsFirst = [own, ...prototypesOf(own)].reverse();
  const watch = new Watch(
    instance,
    parentsFirst.flatMap((prototype) => rules.get(prototype) ?? []),
  );
  watches.set(instance, watch);
  return watch;
}

/** The class has no name in the source, so that stack frames show its parent's. */
function subclassOf(
  Parent: Constructor,
  finish: (instance: object, newTarget: Constructor) => void,
): Constructor {
  return class extends Parent {
    constructor(...values: unknown[]) {
      super(...values);
      finish(this, new.target);
    }
  };
}

function canBeExtended(target: Callable): boolean {
  try {
    // A generator function has a prototype too. This asks for a constructor, and does not run it.
    Reflect.construct(Object, [], target);
    return typeof target.prototype === 'object';
  } catch {
    return false;
  }
}

/** Returns `Class => Class`. What it makes is a subclass, so private fields work. */
export function invariantOf(rule: Rule): (target: unknown) => unknown {
  return function withInvariant(target: unknown): unknown {
    if (!isCallable(target) || !canBeExtended(target)) {
      const message = `invariant(): must be applied to a class, received ${describeType(target)}`;
      throw definitionError(message, withInvariant);
    }
    const Guarded: Constructor = subclassOf(
      target as unknown as Constructor,
      (instance, newTarget) => {
        const watch = watchIfFinished(instance, newTarget, Guarded.prototype as object);
        const reported = watch?.check({ entry: Guarded });
        if (reported) throw reported.error;
      },
    );
    const made = Guarded as unknown as Callable;
    mirrorStatics(made, target, nameOf(target));
    noteWrapping(made, { mode: 'basic', body: target });
    rules.set(Guarded.prototype as object, {
      ...rule,
      className: nameOf(target),
      hasWarned: false,
    });
    return Guarded;
  };
}
