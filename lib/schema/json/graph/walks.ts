// Walks over a graph. Each is told by `next` which ways to take from a node.
import { type Node, partsOf } from './node';

type Ways = (node: Node) => readonly Node[];

/** Every node that these lead to by `next`, themselves first. */
export function reachFromAll(starts: Iterable<Node>, next: Ways): Set<Node> {
  const found = new Set(starts);
  for (const node of found) for (const part of next(node)) found.add(part);
  return found;
}

/** Every node that `start` leads to by `next`, itself first. */
export function reach(start: Node, next: Ways = partsOf): Node[] {
  return [...reachFromAll([start], next)];
}

/**
 * The nodes that `root` leads to in more than one way.
 *
 * @param nodes All that `next` leads to from `root`, and itself.
 */
export function reachedTwice(root: Node, nodes: Iterable<Node>, next: Ways): Set<Node> {
  const [met, again] = [new Set([root]), new Set<Node>()];
  for (const part of [...nodes].flatMap(next)) (met.has(part) ? again : met).add(part);
  return reachFromAll(again, next);
}

/** The ways back: those of these nodes that lead to one of them by `next`, once for each way. */
export function parentsAmong(nodes: readonly Node[], next: Ways): Ways {
  const parents = new Map(nodes.map((node) => [node, [] as Node[]]));
  for (const node of nodes) for (const part of next(node)) parents.get(part)?.push(node);
  return (node) => parents.get(node) ?? [];
}

/**
 * The nodes, each after those among them that it leads to by `next`, as far as cycles allow.
 *
 * @param onCycle Gets a node that leads back to itself.
 */
export function partsFirst(
  nodes: readonly Node[],
  next: Ways,
  onCycle?: (node: Node) => void,
): Node[] {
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
      onCycle?.(part);
    } else if (unseen.delete(part)) {
      begun.add(part);
      stack.push({ node: part, parts: next(part).values() });
    }
  }
  return ordered;
}

/** The nodes that `start` leads to by `next` without going through a JSON Schema. */
export function reachByNames(start: Node, next: Ways): Node[] {
  return reach(start, (node) => (node.kind === 'json' ? [] : next(node)));
}
