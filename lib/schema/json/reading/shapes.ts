import { DefinitionFailure, within } from '../../../errors/definition-failure';
import { describeType } from '../../../errors/describe-value';
import { suggestion } from '../../../errors/suggestion';
import { quote } from '../../../errors/text';
import { isPlainObject, isRegExp } from '../../../support/values';
import type { Environment } from '../../environment';
import { formatNames, formatTest } from '../../formats/formats';
import { isBareName } from '../../kinds/type-name-syntax';
import { compilePattern } from '../../runtime/pattern';
import { valueTypes } from '../../value-types';
import { classesOf } from '../assertions/instances';
import type { Dialect } from './dialect';
import type { Shape } from './vocabulary';

type Inspect = (value: unknown, dialect: Dialect, environment: Environment) => void;

function insist(isSound: boolean, wanted: string, value: unknown): asserts isSound {
  if (isSound) return;
  const received = typeof value === 'number' ? String(value) : describeType(value);
  throw new DefinitionFailure(`must be ${wanted}, received ${received}`);
}

function being(wanted: string, test: (value: unknown) => boolean): Inspect {
  return (value) => {
    insist(test(value), wanted, value);
  };
}

function isNumeric(value: unknown): value is number | bigint {
  return typeof value === 'bigint' || (typeof value === 'number' && !Number.isNaN(value));
}

function inspectNames(names: unknown): void {
  insist(Array.isArray(names), 'a list of property names', names);
  for (const [index, name] of names.entries()) {
    if (typeof name === 'string') continue;
    throw new DefinitionFailure(`must be a property name, received ${describeType(name)}`, [index]);
  }
}

function inspectEntries(value: unknown, inspect: (entry: unknown, key: string) => void): void {
  insist(isPlainObject(value), 'a plain object', value);
  for (const [key, entry] of Object.entries(value)) {
    within([key], () => {
      inspect(entry, key);
    });
  }
}

function inspectType(type: unknown, dialect: Dialect, environment: Environment): void {
  if (typeof type !== 'string') {
    const takesSchemas = dialect.draft === 3 || dialect.uri === undefined;
    insist(takesSchemas && Object(type) === type, 'the name of a type', type);
  } else if (!valueTypes.has(type) && !environment.lookUp(type)) {
    const known = [...valueTypes.keys(), ...environment.names()];
    if (known.includes(type)) return;
    const advice = isBareName(type)
      ? suggestion(type, known)
      : '; a name with [], | or ? is a whole schema, and stands without "type"';
    throw new DefinitionFailure(`has an unknown type ${quote(type)}${advice}`);
  }
}

const inspectTypes: Inspect = (types, dialect, environment) => {
  if (!Array.isArray(types)) {
    inspectType(types, dialect, environment);
    return;
  }
  if (types.length === 0) throw new DefinitionFailure('must not be an empty list');
  for (const [index, type] of types.entries()) {
    within([index], () => {
      inspectType(type, dialect, environment);
    });
  }
};

const inspectFormat: Inspect = (name, dialect, environment) => {
  insist(typeof name === 'string', 'the name of a format', name);
  if (dialect.uri !== undefined || !environment.strictSchema || !environment.formats) return;
  if (formatTest(name, environment)) return;
  const advice = suggestion(name, formatNames(environment));
  throw new DefinitionFailure(`has an unknown format ${quote(name)}${advice}`);
};

const isAnything = (): boolean => true;

/** Each throws a `DefinitionFailure` for a value of the wrong shape. Subschemas are left to the caller. */
export const inspectors: Readonly<Record<Shape, Inspect>> = {
  anything: isAnything,
  schema: isAnything,
  schemaOrList: isAnything,
  requires: being('a property name or a schema', (value) => !Array.isArray(value)),
  boolean: being('true or false', (value) => typeof value === 'boolean'),
  text: being('a string', (value) => typeof value === 'string'),
  number: being('a number', isNumeric),
  bound: being('a number or a boolean', (value) => isNumeric(value) || typeof value === 'boolean'),
  step: being('a number above 0', (value) => isNumeric(value) && value > 0 && value !== Infinity),
  count: being('an integer of 0 or more', (value) => Number.isInteger(value) && Number(value) >= 0),
  list: being('an array', Array.isArray),
  schemaList: being('an array of schemas', Array.isArray),
  schemas: being('a plain object', isPlainObject),
  options: being('an object of options', isPlainObject),
  classes: classesOf,
  types: inspectTypes,
  format: inspectFormat,
  alternatives(value) {
    insist(Array.isArray(value), 'an array of schemas', value);
    if (value.length === 0) throw new DefinitionFailure('must not be an empty list');
  },
  pattern(value) {
    insist(typeof value === 'string' || isRegExp(value), 'a string or a RegExp', value);
    compilePattern(value);
  },
  patternSchemas(value) {
    inspectEntries(value, (_, source) => compilePattern(source));
  },
  required(value) {
    if (typeof value === 'boolean') return;
    insist(Array.isArray(value), 'true, false or a list of property names', value);
    inspectNames(value);
  },
  nameLists(value) {
    inspectEntries(value, inspectNames);
  },
  dependencies(value) {
    inspectEntries(value, (entry) => {
      if (Array.isArray(entry)) inspectNames(entry);
    });
  },
};
