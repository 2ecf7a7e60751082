import { mirrorStatics, shareStaticFields } from '../../call/mirror';
import { definitionError } from '../../errors/definition-failure';
import { describeType } from '../../errors/describe-value';
import { noteWrapping } from '../../signature/callable';
import { tryGenerating } from '../../support/generation';
import { nameOf } from '../../support/reflection';
import { type Callable, isCallable } from '../../support/values';
import { placeOf } from '../decorated-place';
import { generateClassCode } from './generated';
import { guardBeforeConstruction, guardPrototype } from './guard-prototype';
import { enterConstructor, leaveConstructor, watchOfNew } from './instances';
import { rulesAbove, rulesByPrototype, rulesFrom } from './prototypes';
import { type ClassRule, generationUnder, type Rule } from './rules';

type Constructor = new (...values: unknown[]) => object;

/**
 * Guards the methods of `newTarget` and of its parents, up to the nearest with a rule. Returns
 * whether that one is `own`. Otherwise a subclass's constructor is at work, and checks the instance.
 */
function prepareInstance(newTarget: Constructor, own: object): boolean {
  let prototype = newTarget.prototype as object;
  if (prototype !== own) {
    const nearest = rulesFrom(prototype);
    if (nearest !== rulesFrom(own)) return nearest === undefined;
  }
  for (; prototype !== own; prototype = Object.getPrototypeOf(prototype) as object)
    guardBeforeConstruction(prototype, newTarget);
  guardBeforeConstruction(own, newTarget);
  return true;
}

/** The class has no name in the source, so that stack frames show its parent's. */
function subclassOf(
  Parent: Constructor,
  prepare: (newTarget: Constructor) => boolean,
  finish: (instance: object) => void,
): Constructor {
  return class extends Parent {
    constructor(...values: unknown[]) {
      const isLast = prepare(new.target);
      enterConstructor();
      try {
        super(...values);
      } finally {
        leaveConstructor();
      }
      if (isLast) finish(this);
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
  return function withInvariant(target: unknown, ...others: unknown[]): unknown {
    const misapplied = (problem: string): Error =>
      definitionError(`invariant(): must be applied to a class, ${problem}`, withInvariant);
    const place = placeOf([target, ...others]);
    if (place && place.context?.kind !== 'class') throw misapplied(`not to ${place.name}`);
    if (!isCallable(target) || !canBeExtended(target))
      throw misapplied(`received ${describeType(target)}`);

    const Guarded: Constructor = subclassOf(
      target as unknown as Constructor,
      (newTarget) => prepareInstance(newTarget, prototype),
      (instance) => {
        const reported = watchOfNew(instance, rules).endConstruction(Guarded);
        if (reported) throw reported.error;
      },
    );
    const prototype = Guarded.prototype as object;
    const own: ClassRule = {
      ...rule,
      className: nameOf(target),
      hasWarned: false,
      generated: undefined,
    };
    const rules = [...(rulesAbove(prototype) ?? []), own];
    own.generated = tryGenerating(generationUnder(rules), () => generateClassCode(rules));
    rulesByPrototype.set(prototype, rules);
    // `Object.create` makes an instance without a constructor.
    guardPrototype(prototype, withInvariant);
    const made = Guarded as unknown as Callable;
    mirrorStatics(made, target, nameOf(target));
    noteWrapping(made, 'basic', target);
    place?.context?.addInitializer?.(function () {
      shareStaticFields(made, target, this);
    });
    return Guarded;
  };
}
