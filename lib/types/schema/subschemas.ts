import type { WithSignature } from './kinds';

export type HoldsSchemas =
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

export type HoldsNames =
  | 'properties'
  | 'patternProperties'
  | 'dependencies'
  | 'dependentSchemas'
  | 'definitions'
  | '$defs';

type Members<Holder> = Holder extends object ? Holder[keyof Holder] : never;

/** The schemas, and the lists of them, that stand directly inside the JSON Schema `S`. */
export type Subschemas<S> = S[keyof S & HoldsSchemas] | Members<S[keyof S & HoldsNames]>;

type OptionWithSchemas =
  | 'validate'
  | 'rest'
  | 'last'
  | 'args'
  | 'context'
  | 'returns'
  | 'asyncValidate'
  | 'yields'
  | 'throws';

/** The same for the options in the keyword `signature`. */
export type SignatureSchemas<S extends WithSignature> = S['signature'][keyof S['signature'] &
  OptionWithSchemas];
