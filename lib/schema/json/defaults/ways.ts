import { present } from '../../../support/collections';
import { branchesOf, conjunctsOf, type Node, outcomesOf, remembering } from '../graph/node';
import { parentsAmong, reach, reachedTwice, reachFromAll } from '../graph/walks';
import { soleBranchesOf } from '../graph/or-null';
import { ownerOfDefault } from '../graph/presence';

// Where in a graph defaults are sought.

function membersOf({ properties, prefixItems, items }: Node): Node[] {
  return present([...properties.values(), ...prefixItems, items]);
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
  // A list may hold one object twice, so `items` counts as two ways.
  const waysFrom = (node: Node): Node[] =>
    present([...allWays(node), node.items]).filter((way) => holders.has(way));
  return reachedTwice(root, holders, waysFrom);
}
