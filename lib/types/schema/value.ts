import type { Callable, Branches, Defined, AnyAsUnknown } from '../helpers';
import type { ArrayType } from './array';
import type {
  FunctionSchemaType,
  InstanceofType,
  Part,
  Presence,
  StandardSchema,
  StandardType,
  StaticType,
  TypeBoxWithStatic,
} from './kinds';
import type { ObjectType } from './object';
import type { RootFor, Target } from './reference';
import type { NamedType, Scalars } from './type-name';
import type { WithoutDefaults } from './view';

/** The values that `S` accepts, in the `View` `V`. `$ref`s are looked up in `Root`. */
export type ValueOf<S, V, Root> =
  S extends Simple<keyof Scalars>
    ? unknown extends S['type']
      ? unknown
      : Scalars[S['type']]
    : S extends Simple<'object'>
      ? ObjectType<S, V, Root>
      : S extends Simple<'array'>
        ? ArrayType<S, V, Root>
        : AnyValue<S, V, Root>;

/** Nothing changes what `type` says: the commonest schemas by far, and worth a short way. */
interface Simple<Type> extends Partial<Record<Unusual | 'const' | 'enum' | 'nullable', never>> {
  type: Type;
}

type AnyValue<S, V, Root> = unknown extends S
  ? unknown
  : S extends string
    ? NamedType<S, V>
    : S extends object
      ? keyof S & Unusual extends never
        ? S extends Callable
          ? FunctionSchemaType<S, V>
          : OwnType<S, V, Root>
        : UnusualType<S, V, Root>
      : S extends false
        ? never
        : unknown;

type Combining = '$ref' | 'allOf' | 'anyOf' | 'oneOf' | 'extends' | 'instanceof';

/** Most schemas have none of these keys, and one test then stands for a dozen. */
type Unusual =
  Combining | '~standard' | '~presence' | '~unsafe' | 'static' | 'prototype' | '$id' | 'not';

type UnusualType<S, V, Root> = S extends StandardSchema
  ? StandardType<S, 'input'>
  : S extends Callable
    ? FunctionSchemaType<S, V>
    : S extends Presence<infer Word, infer Inner>
      ? Word extends 'optional'
        ? ValueOf<Inner, V, Inner> | undefined
        : Defined<ValueOf<Inner, V, Inner>>
      : S extends TypeBoxWithStatic
        ? StaticType<S>
        : S extends { '~unsafe': infer Type }
          ? S extends Part<infer Inner, infer Outer>
            ? ValueOf<Inner, V, Outer>
            : AnyAsUnknown<Type>
          : S extends { '~kind': 'Never' }
            ? never
            : string extends keyof S
              ? unknown
              : Combined<S, V, RootFor<S, Root>>;

/** Both types at once. A bare `object` adds nothing to a shape, and would only clutter it. */
type Both<One, Other> = [object, keyof One] extends [One, never]
  ? [Other] extends [object]
    ? Other
    : One & Other
  : One & Other;

type Each<List, V, Root> = List extends readonly [infer First, ...infer Others]
  ? Both<ValueOf<First, V, Root>, Each<Others, V, Root>>
  : List extends readonly unknown[]
    ? unknown
    : ValueOf<List, V, Root>;

type Some<S, Keyword extends string, V, Root> =
  S extends Record<Keyword, infer List extends Branches> ? ValueOf<List[number], V, Root> : unknown;

type Combined<S, V, Root> = Both<
  OwnType<S, V, Root>,
  (S extends { $ref: infer To } ? ValueOf<Target<To, Root>, V, Root> : unknown) &
    (S extends { instanceof: infer Given } ? InstanceofType<Given, V> : unknown) &
    (S extends { allOf: infer List } ? Each<List, WithoutDefaults<V>, Root> : unknown) &
    (S extends { extends: infer List } ? Each<List, WithoutDefaults<V>, Root> : unknown) &
    Some<S, 'anyOf', WithoutDefaults<V>, Root> &
    Some<S, 'oneOf', WithoutDefaults<V>, Root>
>;

interface Nullable {
  nullable: true;
}

/** What `const`, `enum` and `type` say, or else the keywords of one type. */
type OwnType<S, V, Root> = S extends { const: infer Value }
  ? AnyAsUnknown<Value>
  : S extends { enum: readonly (infer Value)[] }
    ? AnyAsUnknown<Value>
    : S extends { type: infer Type }
      ? TypeIn<Type, S, V, Root> | (S extends Nullable ? null : never)
      : S extends { properties: object } | { required: readonly string[] }
        ? ObjectType<S, V, Root>
        : S extends { items: unknown } | { prefixItems: unknown }
          ? ArrayType<S, V, Root>
          : unknown;

type TypeIn<Type, S, V, Root> = unknown extends Type
  ? unknown
  : Type extends 'object' | 'plain'
    ? ObjectType<S, V, Root>
    : Type extends 'array'
      ? ArrayType<S, V, Root>
      : Type extends readonly unknown[]
        ? TypeIn<Type[number], S, V, Root>
        : ValueOf<Type, V, Root>;
