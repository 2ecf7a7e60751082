import { definitionFailureAt } from './linker';
import { conjunctsOf, type Node, partsInPlace } from './node';
import { partsFirst } from './walks';

/**
 * The nodes, each after those among them that judge the same value for it. It throws a
 * `DefinitionFailure` for a schema such as `{ $ref: '#' }`, which comes back to itself.
 */
export function inPlaceOrder(nodes: readonly Node[]): Node[] {
  return partsFirst(nodes, partsInPlace, ({ location }) => {
    throw definitionFailureAt(
      location,
      'refers to itself without going into a property or an item',
    );
  });
}

/** A bound on size shields the keywords around a `$ref` or an `allOf` too. Its conjuncts go first. */
export function addSizeLimits(node: Node): void {
  const own = node.assertions.filter(({ isFarPast }) => isFarPast);
  const limits = [...own, ...conjunctsOf(node).flatMap(({ sizeLimits }) => sizeLimits)];
  if (limits.length > 0) node.sizeLimits = [...new Set(limits)];
}
