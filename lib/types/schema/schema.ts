import type { Callable, Unchecked } from '../helpers';
import type { Options } from '../options';
import type { BuiltInName } from './type-name';

/** Any schema: a type name, a JSON Schema, a class, a predicate or a Standard Schema. */
export type Schema =
  | BuiltInName
  | (string & Record<never, never>)
  | boolean
  | object
  // With `enum` here, the compiler would widen the values of a TypeBox `Enum` written in place.
  | Omit<JsonSchema, 'enum'>
  | ((value: Unchecked) => unknown)
  | undefined;

type Schemas = readonly Schema[];
type NamedSchemas = Readonly<Record<string, Schema>>;

/**
 * The keywords, for an editor to offer and to type a predicate that is written in place. Their
 * values are judged at run time, since `Schema` takes any object.
 */
export interface JsonSchema {
  type?: Schema | Schemas;
  const?: unknown;
  enum?: readonly unknown[];
  nullable?: boolean;
  instanceof?: Callable | string | readonly (Callable | string)[];
  /** A list of properties, or whether this value itself may not be `undefined`. */
  required?: boolean | readonly string[];
  default?: unknown;
  /** A default that is made at each call, and checked like a given value. */
  makeDefault?: () => unknown;
  /** On a slot's object schema: the property for which a bare argument stands. */
  shorthand?: string;
  /** Replaces the wording of every failure under this schema. */
  errorMessage?: string | ((value: Unchecked) => string);
  /** The options with which a function that is passed or returned is wrapped. */
  signature?: Options;

  minimum?: number | bigint | Date;
  maximum?: number | bigint | Date;
  exclusiveMinimum?: number | bigint | Date | boolean;
  exclusiveMaximum?: number | bigint | Date | boolean;
  multipleOf?: number | bigint;
  divisibleBy?: number;
  maxDecimal?: number;

  minLength?: number;
  maxLength?: number;
  pattern?: string | RegExp;
  format?: string;
  formatMinimum?: string;
  formatMaximum?: string;
  formatExclusiveMinimum?: string;
  formatExclusiveMaximum?: string;

  items?: Schema | Schemas;
  prefixItems?: Schemas;
  additionalItems?: Schema;
  unevaluatedItems?: Schema;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;
  contains?: Schema;
  minContains?: number;
  maxContains?: number;

  properties?: NamedSchemas;
  patternProperties?: NamedSchemas;
  additionalProperties?: Schema;
  unevaluatedProperties?: Schema;
  /** `false` refuses a key whose value is `undefined`. */
  undefinedProperties?: boolean;
  propertyNames?: Schema;
  minProperties?: number;
  maxProperties?: number;
  dependencies?: NamedSchemas;
  dependentRequired?: Readonly<Record<string, readonly string[]>>;
  dependentSchemas?: NamedSchemas;
  requires?: Schema;

  allOf?: Schemas;
  anyOf?: Schemas;
  oneOf?: Schemas;
  not?: Schema;
  if?: Schema;
  then?: Schema;
  else?: Schema;
  extends?: Schema | Schemas;
  disallow?: Schema | Schemas;

  $schema?: string;
  $id?: string;
  $ref?: string;
  $defs?: NamedSchemas;
  definitions?: NamedSchemas;
  $anchor?: string;
  $dynamicAnchor?: string;
  $dynamicRef?: string;
  $vocabulary?: object;

  $comment?: string;
  title?: string;
  description?: string;
  examples?: readonly unknown[];
  deprecated?: boolean;
  readOnly?: boolean;
  writeOnly?: boolean;
  contentEncoding?: string;
  contentMediaType?: string;
  contentSchema?: Schema;
  components?: unknown;
  discriminator?: unknown;
  example?: unknown;
  externalDocs?: unknown;
  xml?: unknown;
}
