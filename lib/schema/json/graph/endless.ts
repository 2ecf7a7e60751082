import { type Node, partsInPlace } from './node';
import { definitionFailureAt } from './site';

/** Refuses a schema such as `{ $ref: '#' }`, which comes back to itself with the same value. */
export function refuseEndless(nodes: readonly Node[]): void {
  const begun = new Set<Node>();
  const ended = new Set<Node>();

  function visit(node: Node): void {
    if (ended.has(node)) return;
    if (begun.has(node)) {
      throw definitionFailureAt(
        node.location,
        'refers to itself without going into a property or an item',
      );
    }
    begun.add(node);
    partsInPlace(node).forEach(visit);
    ended.add(node);
  }

  nodes.forEach(visit);
}
