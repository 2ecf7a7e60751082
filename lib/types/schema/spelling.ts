import type { Callable } from '../helpers';
import type { Options } from '../options';
import type { StrictEntry } from '../strict';
import type { WithSignature, StandardSchema, TypeBox } from './kinds';
import type { JsonSchema } from './schema';
import type { HoldsNames, HoldsSchemas, SignatureSchemas, Subschemas } from './subschemas';
import type { UnknownNames } from './unknown-names';

type Keyword = keyof JsonSchema | `x-${string}` | `~${string}` | symbol;

/** Another library's schema is not ours to judge. */
type Exempt = string | StandardSchema | Callable | TypeBox;

type Leaf = Exclude<keyof JsonSchema, HoldsSchemas | HoldsNames | 'signature'>;

/** The JSON Schemas among `S` that may hide a typo. */
type MayHoldTypos<S> = S extends object
  ? keyof S extends Leaf
    ? never
    : keyof S extends Exclude<keyof JsonSchema, '$schema'>
      ? S
      : UnusualMayHoldTypos<S>
  : never;

/** A record's keys are not known, and under `$schema` any keyword may stand. */
type UnusualMayHoldTypos<S> = string extends keyof S
  ? never
  : S extends readonly unknown[]
    ? MayHoldTypos<S[number]>
    : S extends Exempt
      ? never
      : '$schema' extends keyof S
        ? never
        : S;

type Under<S> = S extends WithSignature ? SignatureSchemas<S> : Subschemas<S>;

type OwnTypos<S> = S extends WithSignature
  ? Exclude<keyof S, Keyword> | Exclude<keyof S['signature'], keyof Options>
  : Exclude<keyof S, Keyword>;

/** Goes down a level at a time. The limit ends the search of a type that holds itself. */
type Typos<Level, Found = never, Depth extends 0[] = []> = [Level] extends [never]
  ? Found
  : Depth['length'] extends 32
    ? Found
    : Typos<MayHoldTypos<Under<Level>>, Found | OwnTypos<Level>, [...Depth, 0]>;

type KnownKeywords<S> =
  Typos<MayHoldTypos<S>> extends infer Found
    ? [Found] extends [never]
      ? unknown
      : { 'has an unknown keyword': Found }
    : never;

type KnownNames<S> = [UnknownNames<S>] extends [never]
  ? unknown
  : { 'has an unknown type name': UnknownNames<S> };

/**
 * Adds nothing to a schema, or a list of them, unless it has an unknown keyword or, under
 * `qualify/strict`, an unknown type name.
 */
export type WithoutTypos<S, Strict> = [Strict] extends [true]
  ? KnownKeywords<S>
  : [Strict] extends ['strict']
    ? KnownNames<S> & KnownKeywords<S>
    : [Strict] extends [StrictEntry]
      ? KnownNames<S>
      : unknown;
