import { type Node, partsInPlace, partsOf, remembering } from './node';
import { reach, reachedTwice } from './walks';

/** Whether two of its parts can come to the same place in a value. */
function overlaps(node: Node): boolean {
  const goesBelow = node.properties.size > 0 || node.prefixItems.length > 0;
  const ways = [
    goesBelow || (node.additionalProperties ?? node.items),
    node.collection?.values,
    node.contains ?? node.collection?.contains,
    node.unevaluatedItems ?? node.unevaluatedProperties,
    ...node.patternProperties,
    ...partsInPlace(node),
    ...node.userChecks,
    ...node.refinements,
  ];
  return ways.filter(Boolean).length > 1;
}

/**
 * The identities of the user's checks that could be asked twice about one place, as under two
 * branches of an `anyOf`. Only their answers need to be kept.
 */
export const repeatedChecks = remembering((root): ReadonlySet<unknown> => {
  const [met, repeated] = [new Set<unknown>(), new Set<unknown>()];
  const next = (node: Node): Node[] => partsOf(node).filter(({ traits }) => traits.runsUserCode);
  const nodes = root.traits.runsUserCode ? reach(root, next) : [];
  if (!nodes.some(overlaps)) return repeated;
  const again = reachedTwice(root, nodes, next);
  for (const node of [...nodes, ...again]) {
    for (const { identity } of [...node.userChecks, ...node.refinements]) {
      (met.has(identity) ? repeated : met).add(identity);
    }
  }
  return repeated;
});
