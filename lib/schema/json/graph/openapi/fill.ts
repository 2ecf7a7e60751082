import type { Members } from '../../keywords/keyword';
import { lint } from '../../read/lint';
import { fillJsonSchema } from '../json-schema';
import type { Linker } from '../linker';
import { discriminated, extendedParent } from './discriminator';
import { withNull } from './nullable';

/** Fills the node of a schema in an OpenAPI document, with nothing that JSON Schema cannot say. */
export function fillOpenApiSchema(linker: Linker, given: Members): void {
  const { node, dialect, environment } = linker;
  // Inspected only now, a malformed schema spoils just those that reach it.
  lint(given, dialect, environment, false);
  const [schema, unlessNull] = withNull(given, dialect);
  fillJsonSchema(linker, schema);
  if (unlessNull) {
    node.choices = [{ keyword: 'type', branches: [linker.part(unlessNull), linker.part('null')] }];
    return;
  }
  node.allOf = node.allOf.map((member, index) => extendedParent(linker, member, index));
  if (schema.discriminator === undefined) return;
  node.choices = node.choices.map((choice) =>
    choice.keyword === 'type' ? choice : discriminated(linker, choice, schema.discriminator),
  );
}
