interface MetaSchema {
  $id?: string;
  id?: string;
  properties: object;
}

/* eslint-disable @typescript-eslint/no-require-imports -- no file needs a name of its own */
const metaSchemas = [
  require('ajv/dist/refs/json-schema-2019-09/meta/applicator.json'),
  require('ajv/dist/refs/json-schema-2020-12/meta/applicator.json'),
  require('ajv/dist/refs/json-schema-2019-09/meta/content.json'),
  require('ajv/dist/refs/json-schema-2020-12/meta/content.json'),
  require('ajv/dist/refs/json-schema-2019-09/meta/core.json'),
  require('ajv/dist/refs/json-schema-2020-12/meta/core.json'),
  require('ajv/dist/refs/json-schema-2019-09/meta/format.json'),
  require('ajv/dist/refs/json-schema-2020-12/meta/format-annotation.json'),
  require('ajv/dist/refs/json-schema-2019-09/meta/meta-data.json'),
  require('ajv/dist/refs/json-schema-2020-12/meta/meta-data.json'),
  require('ajv/dist/refs/json-schema-2020-12/meta/unevaluated.json'),
  require('ajv/dist/refs/json-schema-2019-09/meta/validation.json'),
  require('ajv/dist/refs/json-schema-2020-12/meta/validation.json'),
  require('ajv/dist/refs/json-schema-2019-09/schema.json'),
  require('ajv/dist/refs/json-schema-2020-12/schema.json'),
  require('ajv-draft-04/dist/refs/json-schema-draft-04.json'),
  require('ajv/dist/refs/json-schema-draft-06.json'),
  require('ajv/dist/refs/json-schema-draft-07.json'),
] as readonly MetaSchema[];
/* eslint-enable @typescript-eslint/no-require-imports */

function essence(uri = ''): string {
  return uri.replace(/^https?|#$/g, '');
}

/**
 * A meta-schema's defaults describe an absent keyword. Filled in, they would change the schema that
 * is being checked: draft 07 would add `not: true`.
 */
function withoutDefaults(schema: MetaSchema): object {
  const text = JSON.stringify(schema, function (this: unknown, key, member: unknown) {
    return key === 'default' && this !== schema.properties ? undefined : member;
  });
  return JSON.parse(text) as object;
}

/** The standard's own schema with this URI, which a `$ref` may name without a `define`. */
export function metaSchemaAt(uri: string): object | undefined {
  const schema = metaSchemas.find(({ id, $id = id }) => essence($id) === essence(uri));
  return schema && withoutDefaults(schema);
}
