import { DefinitionFailure } from '../errors/definition-failure';
import { describeType } from '../errors/describe-value';
import { quote } from '../errors/text';
import { isPlainObject } from '../support/values';
import type { Environment } from './environment';
import { isOpenApiDocument, OpenApiCheck } from './json/read/openapi/check';
import { isBareName, parseTypeName } from './kinds/type-name-syntax';
import { checkOf, type Reader } from './reader';
import { isSameSchema } from './same-schema';
import { snapshot } from './snapshot';
import { REPLACEABLE_TYPE, valueTypes } from './value-types';

function refuseBadName(name: unknown): void {
  if (typeof name !== 'string') {
    throw new DefinitionFailure(
      `must be given a name that is a string, received ${describeType(name)}`,
    );
  }
  if (name.trim() === '') throw new DefinitionFailure('must be given a name that is not empty');
  if (valueTypes.has(name) && name !== REPLACEABLE_TYPE)
    throw new DefinitionFailure(`cannot take the name of the type ${quote(name)}`);
  if (!isBareName(name)) {
    throw new DefinitionFailure(
      `cannot take the name ${quote(name)}, which a type name would read otherwise`,
    );
  }
}

/** The type name that a schema is, inside `optional()` or `required()` too. */
function typeNameIn(schema: unknown): string | undefined {
  if (isPlainObject(schema) && '~presence' in schema) return typeNameIn(schema['~schema']);
  return typeof schema === 'string' ? schema : undefined;
}

/** Refuses a definition such as `define('id', 'id|null')`, which no value could get to the end of. */
function refuseEndlessName(name: string, schema: unknown, environment: Environment): void {
  const text = typeNameIn(schema);
  // Every other name in it was defined earlier, and so cannot lead back to this one.
  const alternatives = text === undefined ? [] : parseTypeName(text, environment);
  if (alternatives.some((one) => one.kind === 'defined' && one.name === name)) {
    throw new DefinitionFailure(`defines ${quote(name)} as itself`);
  }
}

/** Names a schema, or throws a `DefinitionFailure` and changes nothing. */
export function defineName(reader: Reader, name: string, schema: unknown): void {
  refuseBadName(name);
  const copy = snapshot(schema);
  const known = reader.lookUp(name);
  if (known) {
    // The root may have let it pass.
    if (reader.isStrict) checkOf(copy, reader);
    if (isSameSchema(known.schema, copy)) return;
    throw new DefinitionFailure(`differs from the schema that already has the name ${quote(name)}`);
  }
  reader.define(name, () => {
    const check = isOpenApiDocument(copy) ? new OpenApiCheck(copy, reader) : checkOf(copy, reader);
    refuseEndlessName(name, copy, reader);
    return check;
  });
}
