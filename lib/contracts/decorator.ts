import { contractOf } from '../call/contract';
import { becomeConstructor, shareStaticFields } from '../call/mirror';
import { definitionError } from '../errors/definition-failure';
import { nameOfKey } from '../errors/path';
import type { Entry } from '../errors/stack';
import { printable } from '../errors/text';
import { wraps } from '../signature/callable';
import { classNameOn, nameOf } from '../support/reflection';
import { type Callable, isCallable } from '../support/values';
import { type Context, placeOf } from './decorated-place';

type Wrap = (body: unknown, name?: string) => Callable;

/** Puts the name of the class in messages: `Account.deposit()`. `holder` is it or its prototype. */
function nameWithClass(wrapper: Callable, holder: object): Callable {
  const className = isCallable(holder) ? nameOf(holder) : classNameOn(holder);
  const contract = contractOf(wrapper);
  if (!contract || className === '' || contract.signature.terms.name !== undefined) return wrapper;
  const name = contract.functionName;
  const label = `${printable(className)}${name.startsWith('[') ? '' : '.'}${printable(name)}()`;
  contract.label = () => label;
  return wrapper;
}

function chainFrom(holder: object | null): object[] {
  return holder ? [holder, ...chainFrom(Object.getPrototypeOf(holder) as object | null)] : [];
}

/** The class or prototype in which a member was written. `receiver` may be of a subclass. */
function holderOf(
  wrapper: Callable,
  receiver: object,
  { name, static: isStatic }: Context,
): object {
  const nearest = isStatic ? receiver : (Object.getPrototypeOf(receiver) as object);
  const holders = chainFrom(nearest).filter((holder) => Object.hasOwn(holder, name));
  const holdsWrapper = (holder: object): boolean =>
    Object.values({ ...Object.getOwnPropertyDescriptor(holder, name) }).some(
      (part) => part === wrapper || wraps(part, wrapper),
    );
  // Another library's decorator hides the wrapper, and no prototype has a field or a private member.
  return holders.findLast(holdsWrapper) ?? holders[0] ?? nearest;
}

function decorateClass(body: Callable, wrapper: Callable, context: Context): Callable {
  // One static field may read another before `shareStaticFields` has run.
  Object.setPrototypeOf(wrapper, body);
  becomeConstructor(wrapper);
  context.addInitializer?.(function () {
    shareStaticFields(wrapper, body, this);
  });
  return wrapper;
}

/** A member's decorator is not told the class, which its first initializer finds. */
function decorateMember(wrapper: Callable, context: Context): Callable {
  let isNamed = false;
  context.addInitializer?.(function () {
    if (!isNamed) nameWithClass(wrapper, holderOf(wrapper, this, context));
    isNamed = true;
  });
  return wrapper;
}

function decorateStandard(value: unknown, context: Context, wrap: Wrap): unknown {
  const name = (context.name as unknown) === undefined ? undefined : nameOfKey(context.name);
  if (context.kind === 'class') return decorateClass(value as Callable, wrap(value, name), context);
  if (context.kind !== 'field') return decorateMember(wrap(value, name), context);
  return function (this: object | undefined, initial: unknown): Callable {
    const wrapper = wrap(initial, name);
    return this ? nameWithClass(wrapper, holderOf(wrapper, this, context)) : wrapper;
  };
}

function decorateExperimental([holder, key, given]: readonly unknown[], wrap: Wrap): unknown {
  const descriptor = given as Record<string, unknown>;
  const part = ['get', 'set'].find((accessor) => descriptor[accessor]) ?? 'value';
  const wrapper = wrap(descriptor[part], typeof key === 'symbol' ? nameOfKey(key) : String(key));
  return { ...descriptor, [part]: nameWithClass(wrapper, Object(holder) as object) };
}

/** Applies what `create(options)` returned: to a body, or as a decorator of either flavour. */
export function decorate(given: readonly unknown[], wrap: Wrap, entry: Entry): unknown {
  const place = placeOf(given);
  if (!place) return wrap(given[0]);
  if (!place.holdsFunction) {
    const advice =
      place.name === 'a parameter'
        ? 'describe it in the "validate" of its method or class'
        : 'put it on a method';
    throw definitionError(`create(): cannot decorate ${place.name}; ${advice}`, entry);
  }
  const { context } = place;
  return context ? decorateStandard(given[0], context, wrap) : decorateExperimental(given, wrap);
}
