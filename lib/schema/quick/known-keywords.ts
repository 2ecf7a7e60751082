/**
 * The keywords that a quick test judges, or that say nothing of a value. A schema with any other,
 * one that is added later included, is left to the full check.
 */
export const KNOWN_KEYWORDS: ReadonlySet<string> = new Set([
  ...['type', 'nullable', 'disallow', 'instanceof', 'const', 'enum', 'format'],
  ...['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'],
  ...['minLength', 'maxLength', 'pattern'],
  ...['items', 'prefixItems', 'additionalItems', 'minItems', 'maxItems', 'uniqueItems'],
  ...['properties', 'required', 'patternProperties', 'additionalProperties', 'propertyNames'],
  ...['minProperties', 'maxProperties'],
  ...['$ref', 'allOf', 'extends', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else'],
  ...['$schema', '$id', 'id', '$anchor', '$defs', 'definitions', 'components', '$comment'],
  ...['title', 'description', 'default', 'example', 'examples', 'errorMessage', 'signature'],
  ...['deprecated', 'readOnly', 'writeOnly', 'contentEncoding', 'contentMediaType'],
  ...['discriminator', 'externalDocs', 'xml'],
]);
