import type { Defined, Plain } from '../helpers';
import type { HasDefault, IsRequired } from './presence';
import type { ValueOf } from './value';
import type { WithoutDefaults } from './view';

type Listed<S> = S extends { required: readonly (infer Key extends string)[] }
  ? string extends Key
    ? never
    : Key
  : never;

type Marked<Properties, Root, Key extends keyof Properties> = Key extends unknown
  ? IsRequired<Properties[Key], Root, true> extends true
    ? Properties[Key] extends false
      ? never
      : Key
    : never
  : never;

type Defaulted<Properties, Root, Key = keyof Properties> = Key extends keyof Properties
  ? HasDefault<Properties[Key], Root> extends true
    ? Key
    : never
  : never;

type RequiredKeys<Properties, Demanded, V, Root> = 'filled' extends V
  ? Demanded | Defaulted<Properties, Root>
  : 'unfilled' extends V
    ? Exclude<Demanded, Defaulted<Properties, Root>>
    : Demanded;

/** The schemas of the keys that `properties` does not list, or `never` where it says nothing. */
type Others<S> = S extends { additionalProperties: infer Additional }
  ? Exclude<Additional, false> | Patterned<S>
  : Patterned<S>;

type Patterned<S> = S extends { patternProperties: infer ByPattern }
  ? ByPattern[keyof ByPattern]
  : never;

/** Only the keys count, and which are optional. The listed ones come first, to keep their order. */
type Keys<Properties, Required, Other> = { [Key in keyof Properties]?: unknown } & Record<
  Required & PropertyKey,
  unknown
> &
  ([Other] extends [never] ? unknown : Record<string, unknown>);

/** An index signature must allow the type of each listed property too. */
type OtherValue<Properties, Required, Other, V, Root> = Plain<
  | ValueOf<Other, WithoutDefaults<V>, Root>
  | ValueOf<Properties[keyof Properties], V, Root>
  | (keyof Properties extends Required ? never : undefined)
>;

type Shape<Properties, Required, Other, Missing, V, Root> =
  Keys<Properties, Required, Other> extends infer All
    ? {
        -readonly [Key in keyof All]: Key extends keyof Properties
          ? Key extends Required
            ? Defined<ValueOf<Properties[Key], V, Root>>
            : ValueOf<Properties[Key], V, Root> | Missing
          : [Other] extends [never]
            ? unknown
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
    ? Unlisted<Listed<S>, Others<S>, V, Root>
    : string extends keyof Properties
      ? Unlisted<Listed<S>, never, V, Root>
      : Shape<
          Properties,
          RequiredKeys<
            Properties,
            Listed<S> | Marked<Properties, Root, Exclude<keyof Properties, Listed<S>>>,
            V,
            Root
          >,
          Others<S>,
          S extends { undefinedProperties: false } ? never : undefined,
          V,
          Root
        >
  : Unlisted<Listed<S>, Others<S>, V, Root>;
