import type { Defined, Unaliased } from '../helpers';
import type { HasDefault, IsRequired } from './presence';
import type { ValueOf } from './value';
import type { WithoutDefaults } from './view';

type ListedKeys<S> = S extends { required: readonly (infer Key extends string)[] }
  ? string extends Key
    ? never
    : Key
  : never;

type MarkedKeys<Properties, Root, Key extends keyof Properties> = Key extends unknown
  ? IsRequired<Properties[Key], Root, true> extends true
    ? Properties[Key] extends false
      ? never
      : Key
    : never
  : never;

type KeysWithDefault<Properties, Root, Key = keyof Properties> = Key extends keyof Properties
  ? HasDefault<Properties[Key], Root> extends true
    ? Key
    : never
  : never;

type RequiredKeys<Properties, Demanded, V, Root> = 'filled' extends V
  ? Demanded | KeysWithDefault<Properties, Root>
  : 'unfilled' extends V
    ? Exclude<Demanded, KeysWithDefault<Properties, Root>>
    : Demanded;

/** The schemas of the keys that `properties` does not list, or `never` where it says nothing. */
type Others<S> = S extends { additionalProperties: infer Additional }
  ? Exclude<Additional, false> | Patterned<S>
  : Patterned<S>;

type Patterned<S> = S extends { patternProperties: infer ByPattern }
  ? ByPattern[keyof ByPattern]
  : never;

/** Only the keys count, and which are optional. The listed ones come first, to keep their order. */
type Keys<Properties, Required> = { [Key in keyof Properties]?: unknown } & Record<
  Required & PropertyKey,
  unknown
>;

/** An index signature must allow the type of each listed property too. */
type OtherValue<Properties, Required, Other, V, Root> = Unaliased<
  | ValueOf<Other, WithoutDefaults<V>, Root>
  | ValueOf<Properties[keyof Properties], V, Root>
  | (keyof Properties extends Required ? never : undefined)
>;

/** An alias of its own, which saves the compiler work. `& {}` keeps that name from an editor. */
type ClosedShape<All, Properties, Required, Missing, V, Root> = {
  -readonly [Key in keyof All]: Key extends keyof Properties
    ? Key extends Required
      ? Defined<ValueOf<Properties[Key], V, Root>>
      : ValueOf<Properties[Key], V, Root> | Missing
    : unknown;
} & {};

type Shape<Properties, Required, Other, Missing, V, Root> = [Other] extends [never]
  ? ClosedShape<Keys<Properties, Required>, Properties, Required, Missing, V, Root>
  : Keys<Properties, Required> & Record<string, unknown> extends infer All
    ? {
        -readonly [Key in keyof All]: Key extends keyof Properties
          ? ClosedShape<Record<Key, unknown>, Properties, Required, Missing, V, Root>[Key]
          : OtherValue<Properties, Required, Other, V, Root>;
      }
    : never;

type Unlisted<Required, Other, V, Root> = [Required | Other] extends [never]
  ? object
  : [Other] extends [never]
    ? // An interface fits the first, and a literal with more keys the second.
      | Shape<unknown, Required, never, never, V, Root>
      | ('open' extends V ? Shape<unknown, Required, true, never, V, Root> : never)
    : Shape<unknown, Required, Other, never, V, Root>;

export type ObjectType<S, V, Root> = S extends { properties: infer Properties extends object }
  ? keyof Properties extends never
    ? Unlisted<ListedKeys<S>, Others<S>, V, Root>
    : string extends keyof Properties
      ? Unlisted<ListedKeys<S>, never, V, Root>
      : Shape<
          Properties,
          RequiredKeys<
            Properties,
            ListedKeys<S> | MarkedKeys<Properties, Root, Exclude<keyof Properties, ListedKeys<S>>>,
            V,
            Root
          >,
          Others<S>,
          S extends { undefinedProperties: false } ? never : undefined,
          V,
          Root
        >
  : Unlisted<ListedKeys<S>, Others<S>, V, Root>;
