import type { Callable } from '../helpers';
import type { StandardSchema, TypeBox, WithSignature } from './kinds';
import type { SignatureSchemas, Subschemas } from './subschemas';
import type { Alternatives, BuiltInName, Definitions } from './type-name';

type UnknownAlternatives<One> = One extends [infer Items extends string]
  ? UnknownAlternatives<Alternatives<Items>>
  : Exclude<Exclude<One, BuiltInName>, keyof Definitions>;

type UnknownIn<S> = S extends string
  ? string extends S
    ? never
    : UnknownAlternatives<Alternatives<S>>
  : never;

/** A string under one of these keywords names a property or an address, and no type. */
type NamesNoType = 'dependencies' | 'requires' | 'extends';

type Below<S> = S extends string | Callable | StandardSchema | TypeBox
  ? never
  : S extends readonly unknown[]
    ? S[number]
    : S extends WithSignature
      ? SignatureSchemas<S>
      : S extends object
        ? string extends keyof S
          ? never
          : S[keyof S & 'type'] | Subschemas<Omit<S, NamesNoType>>
        : never;

/**
 * The type names in `Level`, or below it, that are neither built in nor in `Definitions`. A schema
 * of the type `Schema` is not searched, and the limit ends the search of one that holds itself.
 */
export type UnknownNames<Level, Found = never, Depth extends 0[] = []> = [Level] extends [never]
  ? Found
  : Depth['length'] extends 32
    ? Found
    : UnknownNames<Readable<Below<Level>>, Found | UnknownIn<Level>, [...Depth, 0]>;

/** One `unknown` would swallow the rest of a level. */
type Readable<Level> = unknown extends Level ? never : Level;
