import { unionOf } from '../../../support/collections';
import { isPrimitive } from '../../../support/values';
import { type ValueType, valueTypeNamed } from '../../value-types';
import { conjunctsOf, type Node, remembering } from './node';
import { reach } from './walks';

// What can be told of a schema at a glance. Each answer allows at least what the schema allows, so
// that a branch which it rules out need not be tried.

type Types = readonly ValueType[] | undefined;

export interface Tag {
  readonly constants: readonly unknown[];
  readonly isRequired: boolean;
}

function typeOfConstant(constant: unknown): ValueType {
  if (constant === null) return valueTypeNamed('null');
  if (Array.isArray(constant)) return valueTypeNamed('array');
  const isOdd = typeof constant === 'number' && !Number.isFinite(constant);
  return valueTypeNamed(isOdd ? 'any' : typeof constant);
}

export const typesOf: (node: Node) => Types = remembering((node) => {
  const types =
    node.types ??
    node.constants?.map(typeOfConstant) ??
    [
      ...conjunctsOf(node).map(typesOf),
      ...node.choices.map((one) => unionOf(one.branches.map(typesOf))),
    ].find(Boolean);
  return (
    types && [...new Set(node.skipsUndefined ? [...types, valueTypeNamed('undefined')] : types)]
  );
});

/** The primitives that a value other than `undefined` must be one of. */
export function constantsOf(node: Node): readonly unknown[] | undefined {
  return reach(node, conjunctsOf).find(({ constants }) => constants?.every(isPrimitive))?.constants;
}

/** The properties that must be one of some constants. */
export function tagsOf(node: Node): Map<string, Tag> {
  const conjuncts = reach(node, conjunctsOf);
  const required = new Set(conjuncts.flatMap((conjunct) => conjunct.required));
  const tags = new Map<string, Tag>();
  for (const [key, property] of conjuncts.flatMap(({ properties }) => [...properties])) {
    const constants = constantsOf(property);
    const isNarrower =
      constants && constants.length < (tags.get(key)?.constants.length ?? Infinity);
    if (isNarrower) tags.set(key, { constants, isRequired: required.has(key) });
  }
  return tags;
}
