import { unionOf } from '../../../support/collections';
import type { Check } from '../../check';
import type { Environment } from '../../environment';
import { isBuiltInType } from '../../value-types';
import type { Members } from '../keywords/keyword';
import { classesOf, listedTypes } from '../keywords/types';
import { dialectOf, FORGIVING } from './dialect';
import { isSchemaObject, keywordsOf } from './members';

export type TopLevel = Pick<Check, 'types' | 'expectsPromise'>;

function isPromiseClass({ prototype }: { prototype?: unknown }): boolean {
  return 'then' in Object(prototype);
}

/** What a well-formed schema says at its top, which is known before any reference is followed. */
export function topLevelOf(schema: unknown, environment: Environment): TopLevel {
  const keywords: Members = isSchemaObject(schema)
    ? keywordsOf(schema, dialectOf(schema, FORGIVING, environment))
    : {};
  const listed = listedTypes(keywords).filter((type) => type !== 'undefined');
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
