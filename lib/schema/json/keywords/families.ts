import { unionOf } from '../../../support/collections';
import { isPlainObject } from '../../../support/values';
import type { Environment } from '../../environment';
import { builtInTypeOf, isClass, isStandardSchema } from '../../kind';
import { isBuiltInType } from '../../value-types';
import type { BuiltInKind, Family } from './assertion';
import type { Members } from './keyword';
import { classesOf, listedTypes } from './types';

/** A family, or a type that has no keywords of its own. */
export type Allowed = Family | 'null' | 'other';

/** Absent where a value of any family may pass. */
type Families = readonly Allowed[] | undefined;

export const FAMILY_BY_TYPE: Partial<Record<string, Allowed>> = {
  number: 'numeric',
  integer: 'numeric',
  bigint: 'numeric',
  infinity: 'numeric',
  array: 'array',
  object: 'object',
  plain: 'object',
  regexp: 'object',
  date: 'date',
  string: 'string',
  null: 'null',
  undefined: 'null',
};

const BY_CLASS: readonly (readonly [object, Family])[] = [
  [Set, 'set'],
  [Map, 'map'],
  [Date, 'date'],
  [Array, 'array'],
  [ArrayBuffer, 'bytes'],
  [DataView, 'bytes'],
  [Object.getPrototypeOf(Uint8Array), 'bytes'],
];

function familiesOfClass(constructor: object): Families {
  const type = builtInTypeOf(constructor);
  // Arrays are instances of `Object` too, and a class's own test may pass anything.
  if (type) return type === 'object' ? undefined : [FAMILY_BY_TYPE[type] ?? 'other'];
  const hasInstance: unknown = Reflect.get(constructor, Symbol.hasInstance);
  if (hasInstance !== Function.prototype[Symbol.hasInstance]) return undefined;
  if (constructor === Reflect.get(globalThis, 'SharedArrayBuffer')) return ['bytes'];
  const { prototype } = constructor as { prototype: unknown };
  const isBase = (base: object): boolean =>
    base === constructor || prototype instanceof (base as never);
  return [BY_CLASS.find(([base]) => isBase(base))?.[1] ?? 'object'];
}

function familiesOfType(type: unknown, environment: Environment, met: Set<unknown>): Families {
  if (type === 'any') return undefined;
  if (isBuiltInType(type, environment)) return [FAMILY_BY_TYPE[type as string] ?? 'other'];
  if (typeof type === 'function') return isClass(type) ? familiesOfClass(type) : undefined;
  if (met.has(type)) return undefined;
  met.add(type);
  if (typeof type === 'string')
    return familiesOfType(environment.lookUp(type)?.schema, environment, met);
  const isJson = isPlainObject(type) && !isStandardSchema(type);
  return isJson ? familiesOf(type, environment, met) : undefined;
}

/** The families that a schema's `instanceof`, or else its `type`, lets through. */
export function familiesOf(members: Members, environment: Environment, met = new Set()): Families {
  const classes = members.instanceof === undefined ? [] : classesOf(members.instanceof);
  const types = listedTypes(members);
  const together = (each: Families[]): Families => (each.length > 1 ? unionOf(each) : each[0]);
  return (
    together(classes.map(familiesOfClass)) ??
    together(types.map((type) => familiesOfType(type, environment, met)))
  );
}

export function isBuiltInKind(family: Allowed | undefined): family is BuiltInKind {
  return family === 'set' || family === 'map' || family === 'bytes' || family === 'date';
}

/** The built-in kind that a schema names, where it names no other but `null`. */
export function builtInKindOf(members: Members, environment: Environment): BuiltInKind | undefined {
  const named = familiesOf(members, environment)?.filter((one) => one !== 'null');
  return named?.length === 1 && isBuiltInKind(named[0]) ? named[0] : undefined;
}
