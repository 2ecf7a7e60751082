import { DefinitionFailure, within } from '../../../errors/definition-failure';
import { describeType } from '../../../errors/describe-value';
import type { Path } from '../../../errors/path';
import { isPlainObject } from '../../../support/values';
import type { Shape, VisitSubschema } from './keyword';

export function insist(
  isSound: boolean,
  wanted: string,
  value: unknown,
  path?: Path,
): asserts isSound {
  if (isSound) return;
  const received = typeof value === 'number' ? String(value) : describeType(value);
  throw new DefinitionFailure(`must be ${wanted}, received ${received}`, path);
}

export function rejectEmptyList(list: readonly unknown[]): void {
  if (list.length === 0) throw new DefinitionFailure('must not be an empty list');
}

/** Inspects each member of an object or a list, and places what is wrong with it under its key. */
export function inspectEach<Key extends PropertyKey>(
  entries: Iterable<[Key, unknown]>,
  inspect: (entry: unknown, key: Key) => void,
): void {
  for (const [key, entry] of entries) {
    within([key], () => {
      inspect(entry, key);
    });
  }
}

export function being(wanted: string, test: (value: unknown) => boolean): Shape {
  return {
    inspect(value) {
      insist(test(value), wanted, value);
    },
  };
}

export function visitOneOrEach(value: unknown, visit: VisitSubschema): void {
  if (Array.isArray(value)) value.forEach(visit);
  else visit(value);
}

/** For a keyword under which a string is the name of a type or a property, and no schema. */
export function visitAllButNames(value: unknown, visit: VisitSubschema): void {
  visitOneOrEach(value, (entry, key) => {
    if (typeof entry !== 'string') visit(entry, key);
  });
}

export const ANYTHING: Shape = {};
export const BOOLEAN = being('true or false', (value) => typeof value === 'boolean');
export const TEXT = being('a string', (value) => typeof value === 'string');
export const COUNT = being(
  'an integer of 0 or more',
  (value) => Number.isInteger(value) && Number(value) >= 0,
);

export const SCHEMA: Shape = {
  forEachSubschema(value, visit) {
    visit(value);
  },
};

export const SCHEMA_OR_LIST: Shape = { forEachSubschema: visitOneOrEach };

export const SCHEMA_LIST: Shape = {
  ...being('an array of schemas', Array.isArray),
  ...SCHEMA_OR_LIST,
};

/** A plain object, each of whose entries passes `inspect`. Those for which `isSchema` holds are subschemas. */
export function byName(
  isSchema: (entry: unknown) => boolean,
  inspect?: (entry: unknown, key: string) => void,
): Shape {
  return {
    position: 'names',
    inspect(value) {
      insist(isPlainObject(value), 'a plain object', value);
      if (inspect) inspectEach(Object.entries(value), inspect);
    },
    forEachSubschema(value, visit) {
      for (const [key, entry] of Object.entries(value as object))
        if (isSchema(entry)) visit(entry, key);
    },
  };
}

export const SCHEMAS_BY_NAME = byName(() => true);
