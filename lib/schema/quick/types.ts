import { classesOf } from '../json/assertions/instances';
import type { Node } from '../json/graph/node';
import { typesOf } from '../json/graph/outline';
import { isBuiltIn, listedTypes } from '../json/graph/types';
import { decidesForItself, instanceTest } from '../kinds/class';
import { valueTypes } from '../value-types';
import { all, type Code, conditions, either, NOTHING, when } from './code';
import { giveUp, type Site, type Writer } from './site';

/** The kinds of value that have keywords of their own. */
export type Family = 'numeric' | 'string' | 'array' | 'object';

const familyByType: ReadonlyMap<unknown, Family> = new Map<string, Family>([
  ['number', 'numeric'],
  ['integer', 'numeric'],
  ['bigint', 'numeric'],
  ['string', 'string'],
  ['array', 'array'],
  ['object', 'object'],
  ['plain', 'object'],
  ['date', 'object'],
  ['regexp', 'object'],
]);

/** An expression that is true where `variable` has a built-in type. */
export function hasType(type: string, variable: string, writer: Writer): string {
  switch (type) {
    case 'string':
    case 'boolean':
    case 'function':
    case 'bigint':
    case 'symbol':
      return `typeof ${variable} === '${type}'`;
    case 'null':
    case 'undefined':
      return `${variable} === ${type}`;
    case 'number':
      return `${writer.add(Number.isFinite)}(${variable})`;
    case 'integer':
      return `${writer.add(Number.isInteger)}(${variable})`;
    case 'array':
      return `${writer.add(Array.isArray)}(${variable})`;
    case 'object':
      return `typeof ${variable} === 'object' && ${variable} !== null && !${hasType('array', variable, writer)}`;
    default:
      return `${writer.add(valueTypes.get(type)?.test)}(${variable})`;
  }
}

/** Asks for `code`, which is that of `node`, and for a value that is not `undefined`. */
export function askingForValue(node: Node | undefined, variable: string, code: Code): Code {
  const types = node && typesOf(node);
  if (types?.every(({ test }) => !test(undefined))) return code;
  return all([conditions(`${variable} !== undefined`), code]);
}

export function writeType({ keywords, variable, writer }: Site): Code {
  const types = listedTypes(keywords);
  // A list that holds a name or a schema is among the node's references or choices.
  if (keywords.type === undefined || !types.every(isBuiltIn)) return NOTHING;
  return conditions(either(types.map((type) => hasType(type, variable, writer))));
}

export function writeInstanceof({ keywords, variable, writer }: Site): Code {
  if (keywords.instanceof === undefined) return NOTHING;
  const classes = classesOf(keywords.instanceof);
  if (classes.some(decidesForItself)) giveUp();
  return conditions(either(classes.map((one) => `${writer.add(instanceTest(one))}(${variable})`)));
}

/** Asks for `code` only of a value of this family, once `type` has been checked. */
export function forFamily(family: Family, { keywords, variable, writer }: Site, code: Code): Code {
  const isOfFamily = (type: unknown): boolean => familyByType.get(type) === family;
  if (keywords.type !== undefined && listedTypes(keywords).every(isOfFamily)) return code;
  if (family !== 'numeric') return when(hasType(family, variable, writer), code);
  return when(`typeof ${variable} === 'number' || typeof ${variable} === 'bigint'`, code);
}
