import { type Node, partsOf } from '../graph/node';
import { reach } from '../graph/walks';
import { judgeAlone } from '../interpret/verdict';

/** A document's nodes are shared, so each is looked at once. */
const inspected = new WeakSet<Node>();

/**
 * Public OpenAPI documents have defaults such as `''` for a URI, which their users cannot mend. Such
 * a default leaves a new graph before anything reads it, so that it makes no slot optional either.
 */
export function dropBadOpenApiDefaults(root: Node): void {
  for (const node of reach(root, (one) => (inspected.has(one) ? [] : partsOf(one)))) {
    if (!node.location.dialect.isOpenApi || inspected.has(node)) continue;
    inspected.add(node);
    // A user's format runs for calls alone.
    if (node.default === undefined || node.traits.runsUserCode) continue;
    if (judgeAlone(node, node.default)) node.default = undefined;
  }
}
