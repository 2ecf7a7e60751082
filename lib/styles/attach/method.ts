import { DefinitionFailure } from '../../errors/definition-failure';
import { describeType } from '../../errors/describe-value';
import { nameOfKey } from '../../errors/path';
import { suggestion } from '../../errors/suggestion';
import { printable, quote } from '../../errors/text';
import { type Callable, isCallable } from '../../support/values';
import { wrongForm } from '../core';

/** A method where it stands, which may be on a prototype of the object. */
export interface Method {
  readonly body: Callable;
  readonly name: string;
  replace(wrapper: Callable): void;
}

function prototypeChainOf(object: object | null): object[] {
  return object
    ? [object, ...prototypeChainOf(Object.getPrototypeOf(object) as object | null)]
    : [];
}

function isKey(key: unknown): key is PropertyKey {
  return typeof key === 'string' || typeof key === 'symbol' || typeof key === 'number';
}

/** Finds a method that can be replaced, or throws a `DefinitionFailure`. No getter is run. */
export function findMethod(object: unknown, key: unknown): Method {
  if (Object(object) !== object) {
    throw new DefinitionFailure(wrongForm('an object', object).problem, ['object']);
  }
  if (!isKey(key))
    throw new DefinitionFailure(wrongForm("a method's name", key).problem, ['method']);
  const shown = typeof key === 'string' ? quote(key) : printable(String(key));
  const prototypeChain = prototypeChainOf(object as object);
  const owner = prototypeChain.find((holder) => Object.hasOwn(holder, key));
  const descriptor = owner && Object.getOwnPropertyDescriptor(owner, key);
  if (!descriptor) {
    const known = prototypeChain.flatMap((holder) => Object.getOwnPropertyNames(holder));
    throw new DefinitionFailure(
      `the object has no method ${shown}${suggestion(String(key), known)}`,
    );
  }
  const body: unknown = descriptor.value;
  if (!isCallable(body)) {
    const received = 'value' in descriptor ? describeType(body) : 'a getter or setter';
    throw new DefinitionFailure(`${shown} must be a method, received ${received}`);
  }
  const isOwn = owner === object;
  if (!(isOwn ? descriptor.configurable || descriptor.writable : Object.isExtensible(object))) {
    throw new DefinitionFailure(
      `${shown} cannot be replaced: the object or the property is read-only`,
    );
  }
  return {
    body,
    name: nameOfKey(key),
    replace(value) {
      const shadow = isOwn ? undefined : { ...descriptor, configurable: true };
      // A module's namespace says that its exports are writable, and then refuses.
      if (Reflect.defineProperty(object as object, key, { ...shadow, value })) return;
      throw new DefinitionFailure(`${shown} cannot be replaced: the object refuses it`);
    },
  };
}
