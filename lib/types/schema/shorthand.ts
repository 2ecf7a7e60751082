import type { Presence } from './kinds';
import type { Target } from './reference';
import type { ValueOf } from './value';

/** What can stand for an object: anything but an object, a function, `null` and `undefined`. */
type Bare = string | number | boolean | bigint | symbol;

type BareValues<Value> = unknown extends Value ? Bare : Extract<Value, Bare>;

type PropertySchema<S, Key> = S extends { properties: infer Properties }
  ? Key extends keyof Properties
    ? Properties[Key]
    : unknown
  : unknown;

/** The bare values that the keyword `shorthand` lets a caller pass, or `never`. */
export type Shorthand<S, Root = S> = keyof S & ('shorthand' | '~schema' | '$ref') extends never
  ? never
  : S extends { shorthand: infer Key }
    ? BareValues<
        ValueOf<
          PropertySchema<S extends { $ref: infer To } ? Target<To, Root> : S, Key>,
          never,
          Root
        >
      >
    : S extends Presence<unknown, infer Inner>
      ? Shorthand<Inner>
      : S extends { $ref: infer To }
        ? Shorthand<Target<To, Root>, Root>
        : never;
