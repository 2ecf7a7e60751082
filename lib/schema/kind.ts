import { DefinitionFailure } from '../errors/definition-failure';
import { describeType } from '../errors/describe-value';
import { isNative, nameOf, sourceOf } from '../support/reflection';
import { isGeneratorFunction, isPlainObject, isReference, isRegExp } from '../support/values';

export type Kind =
  'anything' | 'standard' | 'class' | 'predicate' | 'type-name' | 'presence' | 'json';

/** The constructors that stand for a type, whose name is theirs in lower case. */
const TYPE_CONSTRUCTORS =
  /^(?:String|Number|Boolean|BigInt|Symbol|Function|Array|Object|Date|RegExp)$/;

/** The type that a built-in constructor of any realm stands for: `'string'` for `String`. */
export function builtInTypeOf(constructor: object): string | undefined {
  const name = nameOf(constructor);
  if (!TYPE_CONSTRUCTORS.test(name)) return undefined;
  const isBuiltIn = constructor === Reflect.get(globalThis, name) || isNative(constructor);
  return isBuiltIn ? name.toLowerCase() : undefined;
}

export function isStandardSchema(schema: object): boolean {
  const standard = (schema as { '~standard'?: { validate?: unknown } | null })['~standard'];
  return typeof standard?.validate === 'function';
}

export function isClass(callable: object): boolean {
  const descriptor = Object.getOwnPropertyDescriptor(callable, 'prototype');
  const prototype: unknown = descriptor?.value;
  if (typeof prototype !== 'object' || prototype === null) return false;
  // `class` makes the prototype read-only, and a wrapped class keeps that. So does freezing.
  if (!descriptor?.writable && !Object.isFrozen(callable)) return true;
  if (Reflect.ownKeys(prototype).some((key) => key !== 'constructor')) return true;
  return !isPlainObject(prototype) || /^class\b/.test(sourceOf(callable));
}

/** Throws a `DefinitionFailure` for a generator function that is given as a predicate. */
export function refuseGenerator(predicate: unknown, wanted: string): void {
  if (!isGeneratorFunction(predicate)) return;
  throw new DefinitionFailure(
    `must be ${wanted}, received a generator function, which is no predicate: ` +
      'a call runs none of its body, so every value would pass',
  );
}

function kindOfFunction(callable: object): Kind {
  if (builtInTypeOf(callable)) return 'class';
  refuseGenerator(callable, 'a schema');
  return isClass(callable) ? 'class' : 'predicate';
}

function adviceFor(schema: unknown): string {
  if (schema === null) return '; write "null" for the type, or undefined to accept everything';
  if (Array.isArray(schema)) return '; write { items }, { anyOf } or { enum } for a list';
  if (isRegExp(schema)) return '; write { type: "string", pattern } to match a string';
  return typeof schema === 'object'
    ? '; a JSON Schema must be a plain object'
    : '; write { const } to ask for one value';
}

/** Tells which kind of schema this is, or throws a `DefinitionFailure` where it is none. */
export function kindOf(schema: unknown): Kind {
  if (schema === undefined) return 'anything';
  if (typeof schema === 'string') return 'type-name';
  if (typeof schema === 'boolean') return 'json';
  if (isReference(schema) && isStandardSchema(schema)) return 'standard';
  if (typeof schema === 'function') return kindOfFunction(schema);
  if (isPlainObject(schema)) return schema['~presence'] === undefined ? 'json' : 'presence';
  throw new DefinitionFailure(
    `must be a schema, received ${describeType(schema)}${adviceFor(schema)}`,
  );
}
