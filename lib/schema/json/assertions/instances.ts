import { DefinitionFailure } from '../../../errors/definition-failure';
import { describeType, nameOf } from '../../../errors/describe-value';
import { suggestion } from '../../../errors/suggestion';
import { printable, quote } from '../../../errors/text';
import { instanceTest } from '../../kinds/class';
import type { ValueType } from '../../value-types';

function canHaveInstances(value: unknown): value is object {
  if (typeof value !== 'function') return false;
  return Object(value.prototype) === value.prototype || Object.hasOwn(value, Symbol.hasInstance);
}

function classOf(entry: unknown): object {
  const found: unknown = typeof entry === 'string' ? Reflect.get(globalThis, entry) : entry;
  if (canHaveInstances(found)) return found;
  if (typeof entry !== 'string') {
    throw new DefinitionFailure(
      `must be a class or a global class's name, received ${describeType(entry)}`,
    );
  }
  const classes = Object.getOwnPropertyNames(globalThis).filter((name) => /^[A-Z]/.test(name));
  const others = classes.filter((name) => name !== entry);
  throw new DefinitionFailure(`names no global class: ${quote(entry)}${suggestion(entry, others)}`);
}

/** The classes that the keyword `instanceof` names, or else a `DefinitionFailure`. */
export function classesOf(value: unknown): object[] {
  if (!Array.isArray(value)) return [classOf(value)];
  if (value.length === 0) throw new DefinitionFailure('must not be an empty list');
  return Array.from(value, classOf);
}

export function instanceType(constructor: object): ValueType {
  const name = printable(nameOf(constructor)) || 'its class';
  return { test: instanceTest(constructor), noun: `an instance of ${name}` };
}
