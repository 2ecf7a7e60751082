import type { Callable } from '../helpers';
import type { Options } from '../options';
import type { Signed, Standard, TypeBox } from './kinds';
import type { JsonSchema } from './schema';

type Keyword = keyof JsonSchema | `x-${string}` | `~${string}` | symbol;

type HoldsSchemas =
  | 'items'
  | 'prefixItems'
  | 'additionalItems'
  | 'unevaluatedItems'
  | 'contains'
  | 'additionalProperties'
  | 'unevaluatedProperties'
  | 'propertyNames'
  | 'requires'
  | 'allOf'
  | 'anyOf'
  | 'oneOf'
  | 'not'
  | 'if'
  | 'then'
  | 'else'
  | 'extends'
  | 'disallow'
  | '~schema';

type HoldsNames =
  | 'properties'
  | 'patternProperties'
  | 'dependencies'
  | 'dependentSchemas'
  | 'definitions'
  | '$defs';

type OptionWithSchemas =
  'validate' | 'rest' | 'args' | 'context' | 'returns' | 'asyncValidate' | 'yields';

/** Another library's schema is not ours to judge. */
type Exempt = string | Standard | Callable | TypeBox;

type Leaf = Exclude<keyof JsonSchema, HoldsSchemas | HoldsNames | 'signature'>;

/** The JSON Schemas among `S` that may hide a typo. */
type Suspects<S> = S extends object
  ? keyof S extends Leaf
    ? never
    : keyof S extends Exclude<keyof JsonSchema, '$schema'>
      ? S
      : UnusualSuspects<S>
  : never;

/** A record's keys are not known, and under `$schema` any keyword may stand. */
type UnusualSuspects<S> = string extends keyof S
  ? never
  : S extends readonly unknown[]
    ? Suspects<S[number]>
    : S extends Exempt
      ? never
      : '$schema' extends keyof S
        ? never
        : S;

type Members<Holder> = Holder extends object ? Holder[keyof Holder] : never;

type Under<S> = S extends Signed
  ? S['signature'][keyof S['signature'] & OptionWithSchemas]
  : S[keyof S & HoldsSchemas] | Members<S[keyof S & HoldsNames]>;

type OwnTypos<S> = S extends Signed
  ? Exclude<keyof S, Keyword> | Exclude<keyof S['signature'], keyof Options>
  : Exclude<keyof S, Keyword>;

/** Goes down a level at a time. The limit ends the search of a type that holds itself. */
type Typos<Level, Found = never, Depth extends 0[] = []> = [Level] extends [never]
  ? Found
  : Depth['length'] extends 32
    ? Found
    : Typos<Suspects<Under<Level>>, Found | OwnTypos<Level>, [...Depth, 0]>;

/** Adds nothing to a schema, or a list of them, unless it has an unknown keyword. */
export type Spelled<S, Strict> = Strict extends false
  ? unknown
  : Typos<Suspects<S>> extends infer Found
    ? [Found] extends [never]
      ? unknown
      : { 'has an unknown keyword': Found }
    : never;
