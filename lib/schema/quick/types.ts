import { valueTypes } from '../value-types';
import { type Code, conditions, NOTHING, when } from './code';
import { giveUp, type Keywords, type Site, type Writer } from './site';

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

/** What `type` lists, with `null` under `nullable`; absent where there is no `type`. */
export function listedTypes({ type, nullable }: Keywords): unknown[] | undefined {
  return type === undefined ? undefined : [type, nullable === true ? 'null' : []].flat();
}

export function isBuiltInType(type: unknown): type is string {
  return valueTypes.has(type as string);
}

export function writeType({ keywords, variable, writer }: Site): Code {
  const types = listedTypes(keywords);
  if (!types) return NOTHING;
  if (types.length === 0) giveUp();
  const tests = types.map((type) =>
    isBuiltInType(type) ? hasType(type, variable, writer) : writer.writeExpression(type, variable),
  );
  return conditions(`(${tests.join(' || ')})`);
}

/** Asks for `code` only of a value of this family, once `type` has been checked. */
export function forFamily(family: Family, { keywords, variable, writer }: Site, code: Code): Code {
  if (listedTypes(keywords)?.every((type) => familyByType.get(type) === family)) return code;
  if (family !== 'numeric') return when(hasType(family, variable, writer), code);
  return when(`typeof ${variable} === 'number' || typeof ${variable} === 'bigint'`, code);
}
