import { definitionFailureAt } from './linker';
import { conjunctsOf, type Node, partsInPlace } from './node';

/**
 * The nodes, each after those among them that judge the same value for it. It throws a
 * `DefinitionFailure` for a schema such as `{ $ref: '#' }`, which comes back to itself.
 */
export function inPlaceOrder(nodes: readonly Node[]): Node[] {
  const unseen = new Set(nodes);
  const begun = new Set<Node>();
  const ordered: Node[] = [];
  // A chain of references may be longer than the call stack allows.
  const stack = [{ node: undefined as Node | undefined, parts: nodes.values() }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const part = top.parts.next().value;
    if (!part) {
      if (top.node && begun.delete(top.node)) ordered.push(top.node);
      stack.pop();
    } else if (begun.has(part)) {
      const problem = 'refers to itself without going into a property or an item';
      throw definitionFailureAt(part.location, problem);
    } else if (unseen.delete(part)) {
      begun.add(part);
      stack.push({ node: part, parts: partsInPlace(part).values() });
    }
  }
  return ordered;
}

/** A bound on size shields the keywords around a `$ref` or an `allOf` too. Its conjuncts go first. */
export function addSizeLimits(node: Node): void {
  const own = node.assertions.filter(({ isFarPast }) => isFarPast);
  const limits = [...own, ...conjunctsOf(node).flatMap(({ sizeLimits }) => sizeLimits)];
  if (limits.length > 0) node.sizeLimits = [...new Set(limits)];
}
