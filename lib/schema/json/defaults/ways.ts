import {
  branchesOf,
  conjunctsOf,
  type Node,
  outcomesOf,
  parentsAmong,
  reach,
  reachFromAll,
  remembering,
} from '../graph/node';
import { soleBranchesOf } from '../graph/or-null';
import { ownerOfDefault } from '../graph/presence';

// Where in a graph defaults are sought.

function membersOf({ properties, prefixItems, items }: Node): Node[] {
  return [...properties.values(), ...prefixItems, ...(items ? [items] : [])];
}

/** A bad default along these ways is a definition error. Along any other it is ignored. */
export function directWays(node: Node): Node[] {
  return [...membersOf(node), ...node.references];
}

/** A user's check runs once, so an `if` that holds one cannot be asked beforehand. */
export function knowableOutcomesOf(node: Node): Node[] {
  return node.conditional?.test.traits.runsUserCode ? [] : outcomesOf(node);
}

function indirectWays(node: Node): Node[] {
  return [...node.allOf, ...branchesOf(node), ...knowableOutcomesOf(node)];
}

export function allWays(node: Node): Node[] {
  return [...directWays(node), ...indirectWays(node)];
}

/** OpenAPI's `nullable` makes a branch of all that stands beside it. */
function besideNullable(node: Node): Node[] {
  const isNullable = node.location.dialect.isOpenApi && node.choices[0]?.keyword === 'type';
  return isNullable ? soleBranchesOf(node) : [];
}

/** The node whose default stands for a missing value: as `ownerOfDefault`, or behind `allOf`. */
export const sourceOfDefault: (node: Node) => Node | undefined = remembering(
  (node) =>
    ownerOfDefault(node) ??
    [...conjunctsOf(node), ...besideNullable(node)].map(sourceOfDefault).find(Boolean),
);

/** The nodes under which a member has a default that is `wanted`. */
export function holdersOfDefaults(
  root: Node,
  wanted: (source?: Node) => unknown = Boolean,
): Set<Node> {
  const nodes = reach(root, allWays);
  const nearest = nodes.filter((node) => membersOf(node).map(sourceOfDefault).some(wanted));
  return reachFromAll(nearest, parentsAmong(nodes, allWays));
}

/** Whether a default below these holders is found by a way that is not direct. */
export function holdsIndirectDefault(holders: ReadonlySet<Node>): boolean {
  return [...holders].some(
    (node) =>
      indirectWays(node).some((way) => holders.has(way)) ||
      membersOf(node).some((member) => sourceOfDefault(member) && !ownerOfDefault(member)),
  );
}

/** The holders that may meet one object twice in a value. */
export function metAgain(root: Node, holders: ReadonlySet<Node>): Set<Node> {
  const [met, again] = [new Set([root]), new Set<Node>()];
  const waysFrom = (node: Node): Node[] => allWays(node).filter((way) => holders.has(way));
  for (const node of holders) {
    for (const way of waysFrom(node)) (met.has(way) || way === node.items ? again : met).add(way);
  }
  return reachFromAll(again, waysFrom);
}
