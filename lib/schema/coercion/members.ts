import { readProperty } from '../../support/properties';
import { type Node, partsInPlace } from '../json/graph/node';
import { reach } from '../json/graph/walks';
import type { Change } from '../runtime/view';

/** A property or an item, with the schemas that a node judges it by. */
export interface Member extends Change {
  readonly key: string | number;
  /** Its reading so far. */
  member: unknown;
  readonly parts: readonly Node[];
}

function ownParts(node: Node, key: Member['key']): Node[] {
  if (typeof key === 'number') return [node.prefixItems[key] ?? node.items ?? []].flat();
  const matching = node.patternProperties.filter(([pattern]) => pattern.test(key));
  const named = [node.properties.get(key) ?? [], matching.map(([, part]) => part)].flat();
  return named.length === 0 && node.additionalProperties ? [node.additionalProperties] : named;
}

/** A member counts as unevaluated where no subschema could evaluate it. */
function partsFor(node: Node, key: Member['key']): Node[] {
  const unevaluated = typeof key === 'number' ? node.unevaluatedItems : node.unevaluatedProperties;
  const evaluates = (part: Node): boolean => ownParts(part, key).length > 0;
  const isLeft = unevaluated && !reach(node, partsInPlace).some(evaluates);
  return isLeft ? [unevaluated] : ownParts(node, key);
}

/** The members of an object or an array that any of some nodes has a schema for. */
export function membersOf(nodes: readonly Node[], value: object): Member[] {
  const keys = Array.isArray(value)
    ? value.keys()
    : new Set([
        ...Object.keys(value),
        ...nodes.flatMap(({ properties }) => [...properties.keys()]),
      ]);
  const members: Member[] = [];
  for (const key of keys) {
    const parts = nodes.flatMap((node) => partsFor(node, key));
    const given = parts.length > 0 ? readProperty(value, key) : undefined;
    if (given !== undefined) members.push({ key, given, member: given, parts });
  }
  return members;
}
