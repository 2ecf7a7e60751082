import type { Check } from '../check';
import type { Environment } from '../environment';
import { classesOf } from './assertions/instances';
import { isBuiltIn, listedTypes } from './graph/types';
import { dialectOf, FORGIVING } from './reading/dialect';
import { isSchemaObject, type Keywords, keywordsOf } from './reading/keywords';
import { signatureIn } from './signature';

export type TopLevel = Pick<Check, 'types' | 'signature' | 'expectsPromise'>;

function isPromiseClass({ prototype }: { prototype?: unknown }): boolean {
  return 'then' in Object(prototype);
}

/** What a well-formed schema says at its top, which is known without a compile. */
export function topLevelOf(schema: unknown, environment: Environment): TopLevel {
  const keywords: Keywords = isSchemaObject(schema)
    ? keywordsOf(schema, dialectOf(schema, FORGIVING, environment))
    : {};
  const listed = listedTypes(keywords).filter((type) => type !== 'undefined');
  const named = listed.map((type) => environment.lookUp(type as string));
  const types = listed.map((type, index) => (isBuiltIn(type) ? [type] : named[index]?.types));
  const isKnown = keywords.type !== undefined && types.every((some) => some !== undefined);
  const classes = keywords.instanceof === undefined ? [] : classesOf(keywords.instanceof);
  return {
    types: isKnown ? [...new Set(types.flat())] : undefined,
    signature: signatureIn(schema, environment),
    expectsPromise: classes.some(isPromiseClass) || named.some((check) => check?.expectsPromise),
  };
}
