import type { Callable } from '../helpers';
import type { Options } from '../options';
import type { WithSignature, StandardSchema, TypeBox } from './kinds';
import type { JsonSchema } from './schema';
import type { HoldsNames, HoldsSchemas, Subschemas } from './subschemas';

type Keyword = keyof JsonSchema | `x-${string}` | `~${string}` | symbol;

type OptionWithSchemas =
  'validate' | 'rest' | 'args' | 'context' | 'returns' | 'asyncValidate' | 'yields';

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

type Under<S> = S extends WithSignature
  ? S['signature'][keyof S['signature'] & OptionWithSchemas]
  : Subschemas<S>;

type OwnTypos<S> = S extends WithSignature
  ? Exclude<keyof S, Keyword> | Exclude<keyof S['signature'], keyof Options>
  : Exclude<keyof S, Keyword>;

/** Goes down a level at a time. The limit ends the search of a type that holds itself. */
type Typos<Level, Found = never, Depth extends 0[] = []> = [Level] extends [never]
  ? Found
  : Depth['length'] extends 32
    ? Found
    : Typos<MayHoldTypos<Under<Level>>, Found | OwnTypos<Level>, [...Depth, 0]>;

/** Adds nothing to a schema, or a list of them, unless it has an unknown keyword. */
export type WithoutTypos<S, Strict> = Strict extends false
  ? unknown
  : Typos<MayHoldTypos<S>> extends infer Found
    ? [Found] extends [never]
      ? unknown
      : { 'has an unknown keyword': Found }
    : never;
