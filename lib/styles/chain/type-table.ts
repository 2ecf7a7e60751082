import { DefinitionFailure, within } from '../../errors/definition-failure';
import { describeType } from '../../errors/describe-value';
import { quote } from '../../errors/text';
import { nameOf } from '../../support/reflection';
import { isCallable, isPlainObject } from '../../support/values';
import type { Schema } from '../../types/options';
import {
  type Alternative,
  type Alternatives,
  engine,
  isBareName,
  isUndefinedType,
  kindOf,
  optional,
  parseTypeName,
  required,
  root,
  valueTypes,
} from '../core';
import { withName } from '../with-name';

type Test = (value: unknown) => unknown;

interface Named {
  /** What the user gave. */
  readonly type: unknown;
  readonly schema: Schema;
}

const MAX_DEPTH = 100;

/** The names of this entry alone. They win over the root's. */
const ownNames = new Map<string, Named>([['float', { type: 'number', schema: 'number' }]]);

function parse(text: string): Alternatives {
  const { environment } = engine;
  return parseTypeName(text, {
    formats: environment.formats,
    codegen: false,
    isStrict: false,
    strictSchema: environment.strictSchema,
    read: environment.read.bind(environment),
    lookUp: environment.lookUp.bind(environment),
    names: () => [...ownNames.keys(), ...environment.names()],
  });
}

function usesOwnName(alternative: Alternative): boolean {
  if (alternative.kind === 'array') return alternative.items.some(usesOwnName);
  return ownNames.has(alternative.name);
}

function schemaOfOne(alternative: Alternative): Schema {
  if (alternative.kind !== 'array')
    return ownNames.get(alternative.name)?.schema ?? alternative.name;
  const items = schemaOfAny(alternative.items);
  return typeof items === 'string' ? `(${items})[]` : required({ type: 'array', items });
}

function schemaOfAny(alternatives: Alternatives): Schema {
  const schemas = alternatives.map(schemaOfOne);
  if (schemas.every((schema) => typeof schema === 'string')) return schemas.join('|');
  const anyOf = alternatives.filter((one) => !isUndefinedType(one)).map(schemaOfOne);
  if (schemas.length === 1) return schemas[0];
  const presence = anyOf.length < schemas.length ? optional : required;
  return presence(anyOf.length === 1 ? anyOf[0] : { anyOf });
}

/** Any plain object is a shape, unless a library has marked it as a schema of its own. */
function isShape(type: unknown): type is Record<string, unknown> {
  if (!isPlainObject(type) || kindOf(type) !== 'json') return false;
  return !('~kind' in type) && !(Symbol.for('TypeBox.Kind') in type);
}

/** The engine's schema for one of this entry's types. Throws a `DefinitionFailure`. */
export function schemaOf(type: unknown, depth = 0): Schema {
  if (typeof type === 'string') {
    const alternatives = parse(type);
    return alternatives.some(usesOwnName) ? schemaOfAny(alternatives) : type;
  }
  if (!isShape(type)) {
    engine.environment.read(type);
    return type as Schema;
  }
  if (depth === MAX_DEPTH)
    throw new DefinitionFailure(`is nested more than ${MAX_DEPTH} levels deep`);
  const members = Object.entries(type).map(([key, member]): [string, Schema] => [
    key,
    within([key], () => givenSchemaOf(member, depth + 1)),
  ]);
  return { type: 'object', required: true, properties: Object.fromEntries(members) };
}

/** As `schemaOf`, where `undefined` is most likely a misspelt constant and would check nothing. */
export function givenSchemaOf(type: unknown, depth = 0): Schema {
  if (type === undefined) throw new DefinitionFailure('must be a type, received undefined');
  return schemaOf(type, depth);
}

export function setType(name: unknown, type: unknown): void {
  if (typeof name !== 'string' || name === '' || !isBareName(name)) {
    const received = typeof name === 'string' ? quote(name) : describeType(name);
    throw new DefinitionFailure(`must be a single type name, received ${received}`, ['name']);
  }
  const schema = within(['type'], () => givenSchemaOf(type));
  // Reading a shape whole reports its mistakes now, and not at its first use.
  engine.environment.read(schema);
  const isNameless = isCallable(schema) && kindOf(schema) === 'predicate' && nameOf(schema) === '';
  ownNames.set(name, { type, schema: isNameless ? withName(schema, name) : schema });
}

function isKnown(name: string): boolean {
  return ownNames.has(name) || valueTypes.has(name) || !!engine.environment.lookUp(name);
}

export function addType(name: string, type: unknown): void {
  if (isKnown(name) && ownNames.get(name)?.type !== type) {
    throw new DefinitionFailure(`${quote(name)} is taken; use Types.set to replace it`, ['name']);
  }
  setType(name, type);
}

export function testNamed(name: string): Test | undefined {
  if (!isKnown(name)) return undefined;
  const { type, schema = name } = ownNames.get(name) ?? {};
  if (isCallable(type) && kindOf(type) === 'predicate') return type;
  return (value) => root.validate(value, schema).valid;
}
