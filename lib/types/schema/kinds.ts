import type { Callable, AnyAsUnknown, Unchecked } from '../helpers';
import type { NamedType } from './type-name';

/** What `optional` and `required` return. */
export interface Presence<Word, Inner> {
  readonly '~presence': Word;
  readonly '~schema': Inner;
}

/** A subschema of `Root` that stands for a whole value. It is required, as TypeBox's schemas are. */
export interface Part<S, Root> {
  readonly '~unsafe': unknown;
  readonly '~part': S;
  readonly '~root': Root;
}

/** A schema with the keyword `signature`. */
export interface WithSignature {
  readonly signature: object;
}

/** A Standard Schema, such as one of zod. */
export interface StandardSchema {
  readonly '~standard': { readonly types?: unknown };
}

export type StandardType<S extends StandardSchema, End extends 'input' | 'output'> =
  NonNullable<S['~standard']['types']> extends infer Types
    ? End extends keyof Types
      ? AnyAsUnknown<Types[End]>
      : unknown
    : never;

/** A schema of `@sinclair/typebox`, which carries its own type. Those of `typebox` 1 do not. */
export interface TypeBoxWithStatic {
  static: unknown;
  params: unknown[];
}

export type TypeBox = TypeBoxWithStatic | { '~kind': string } | { '~unsafe': unknown };

export type StaticType<S extends TypeBoxWithStatic> = AnyAsUnknown<(S & { params: [] })['static']>;

/** A built-in constructor stands for a type name, a class for its instances, a guard for its type. */
export type FunctionSchemaType<S, V> = S extends { prototype: infer Instance }
  ? unknown extends Instance
    ? OwnFunctionType<S>
    : S extends StringConstructor | NumberConstructor | BooleanConstructor
      ? ReturnType<S>
      : S extends BigIntConstructor | SymbolConstructor
        ? ReturnType<S>
        : S extends ArrayConstructor
          ? NamedType<'array', V>
          : S extends FunctionConstructor
            ? NamedType<'function', V>
            : S extends ObjectConstructor
              ? object
              : InstanceOf<S, Instance>
  : OwnFunctionType<S>;

/** A generic class's `prototype` has `any` for each type parameter, and its constructor has not. */
type InstanceOf<S, Prototype> = S extends MapConstructor
  ? Map<unknown, unknown>
  : Prototype extends ArrayBufferView
    ? Prototype
    : S extends abstract new (...args: never) => infer Instance
      ? AnyAsUnknown<Instance>
      : Prototype;

type OwnFunctionType<S> = S extends (value: Unchecked) => value is infer Guarded
  ? AnyAsUnknown<Guarded>
  : S extends abstract new (...args: never) => infer Instance
    ? AnyAsUnknown<Instance>
    : unknown;

/** The type that the keyword `instanceof` asks for: a constructor, a global's name or a list. */
export type InstanceofType<Given, V> = Given extends readonly unknown[]
  ? InstanceofType<Given[number], V>
  : Given extends Callable
    ? FunctionSchemaType<Given, V>
    : Given extends keyof typeof globalThis
      ? FunctionSchemaType<(typeof globalThis)[Given], V>
      : unknown;
