import { unionOf } from '../../../support/collections';
import type { Check } from '../../check';
import type { Environment } from '../../environment';
import { isBuiltInType, valueTypes } from '../../value-types';
import type { Members } from '../keywords/keyword';
import { classesOf, listedTypes } from '../keywords/types';
import { dialectOf, FORGIVING } from './dialect';
import { isSchemaObject, keywordsOf } from './members';

export type TopLevel = Pick<Check, 'types' | 'expectsPromise'>;

/** Most schemas name one built-in type, and share this. */
const SOLE_TYPES = new Map<unknown, TopLevel>(
  [...valueTypes.keys()].map((name) => [name, { types: [name], expectsPromise: false }]),
);

function isPromiseClass({ prototype }: { prototype?: unknown }): boolean {
  return 'then' in Object(prototype);
}

/** What a well-formed schema says at its top, which is known before any reference is followed. */
export function topLevelOf(schema: unknown, environment: Environment): TopLevel {
  const keywords: Members = isSchemaObject(schema)
    ? keywordsOf(schema, dialectOf(schema, FORGIVING, environment))
    : {};
  const listed = listedTypes(keywords).filter((type) => type !== 'undefined');
  const isSole = listed.length === 1 && keywords.instanceof === undefined;
  if (isSole && isBuiltInType(listed[0], environment)) return SOLE_TYPES.get(listed[0]) as TopLevel;
  const named = listed.map((type) => environment.lookUp(type as string));
  const types = listed.map((type, index) =>
    isBuiltInType(type, environment) ? [type as string] : named[index]?.types,
  );
  const classes = keywords.instanceof === undefined ? [] : classesOf(keywords.instanceof);
  return {
    types: keywords.type === undefined ? undefined : unionOf(types),
    expectsPromise: classes.some(isPromiseClass) || named.some((check) => check?.expectsPromise),
  };
}
