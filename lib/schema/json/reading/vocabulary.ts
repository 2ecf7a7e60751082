/** What a keyword's value must be. */
export type Shape =
  | 'anything'
  | 'boolean'
  | 'bound'
  | 'classes'
  | 'count'
  | 'dependencies'
  | 'format'
  | 'list'
  | 'nameLists'
  | 'number'
  | 'options'
  | 'pattern'
  | 'patternSchemas'
  | 'required'
  | 'requires'
  | 'schema'
  | 'alternatives'
  | 'schemaList'
  | 'schemaOrList'
  | 'schemas'
  | 'step'
  | 'text'
  | 'types';

export type Vocabulary = Readonly<Record<string, Shape>>;

/** qualify's own, which apply in every draft and beside any `$ref`. */
export const OWN: Vocabulary = {
  default: 'anything',
  errorMessage: 'anything',
  instanceof: 'classes',
  signature: 'options',
  undefinedProperties: 'boolean',
};

export const CORE: Vocabulary = {
  $schema: 'text',
  $id: 'text',
  $ref: 'text',
  definitions: 'schemas',
  title: 'text',
  description: 'text',
};

export const APPLICATORS: Vocabulary = {
  allOf: 'schemaList',
  anyOf: 'alternatives',
  oneOf: 'alternatives',
  not: 'schema',
  if: 'schema',
  then: 'schema',
  else: 'schema',
  properties: 'schemas',
  patternProperties: 'patternSchemas',
  additionalProperties: 'schema',
  propertyNames: 'schema',
  dependencies: 'dependencies',
  contains: 'schema',
};

export const VALIDATION: Vocabulary = {
  type: 'types',
  const: 'anything',
  enum: 'list',
  format: 'format',
  minimum: 'number',
  maximum: 'number',
  exclusiveMinimum: 'number',
  exclusiveMaximum: 'number',
  multipleOf: 'step',
  minLength: 'count',
  maxLength: 'count',
  pattern: 'pattern',
  minItems: 'count',
  maxItems: 'count',
  uniqueItems: 'boolean',
  required: 'required',
  minProperties: 'count',
  maxProperties: 'count',
};

export const ONLY_IN_03: Vocabulary = {
  extends: 'schemaOrList',
  disallow: 'types',
  divisibleBy: 'step',
};
export const BOOLEAN_BOUNDS: Vocabulary = { exclusiveMinimum: 'bound', exclusiveMaximum: 'bound' };
export const ITEM_LISTS: Vocabulary = { items: 'schemaOrList', additionalItems: 'schema' };

export const CORE_SINCE_2019: Vocabulary = { $anchor: 'text', $defs: 'schemas' };
export const APPLICATORS_SINCE_2019: Vocabulary = { dependentSchemas: 'schemas' };
export const UNEVALUATED: Vocabulary = {
  unevaluatedItems: 'schema',
  unevaluatedProperties: 'schema',
};
export const VALIDATION_SINCE_2019: Vocabulary = {
  minContains: 'count',
  maxContains: 'count',
  dependentRequired: 'nameLists',
};

export const RECURSIVE: Vocabulary = { $recursiveAnchor: 'boolean', $recursiveRef: 'text' };
export const DYNAMIC: Vocabulary = { $dynamicAnchor: 'text', $dynamicRef: 'text' };
export const PREFIX_ITEMS: Vocabulary = { prefixItems: 'schemaList', items: 'schema' };

/** What only a schema without `$schema` needs listed, since any other word is a mistake there. */
export const FORGIVEN: Vocabulary = {
  nullable: 'boolean',
  requires: 'requires',
  maxDecimal: 'count',
  $comment: 'text',
  $vocabulary: 'anything',
  contentEncoding: 'text',
  contentMediaType: 'text',
  contentSchema: 'anything',
  deprecated: 'boolean',
  examples: 'anything',
  readOnly: 'boolean',
  writeOnly: 'boolean',
  components: 'anything',
  discriminator: 'anything',
  example: 'anything',
  externalDocs: 'anything',
  xml: 'anything',
};
