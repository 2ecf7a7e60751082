import { type Node, reach } from '../graph/node';
import { defaultOf } from '../graph/presence';

function membersOf({ properties, prefixItems, items }: Node): Node[] {
  return [...properties.values(), ...prefixItems, ...(items ? [items] : [])];
}

/** The nodes under which there is a default to fill, through `properties`, `items` and `$ref`. */
export function holdersOfDefaults(root: Node): Set<Node> {
  const waysFrom = (node: Node): Node[] => [...membersOf(node), ...node.references];
  const nodes = reach(root, waysFrom).reverse();
  const hasDefault = (node: Node): boolean => defaultOf(node) !== undefined;
  const holders = new Set(nodes.filter((node) => membersOf(node).some(hasDefault)));
  for (let size = 0; size !== holders.size;) {
    size = holders.size;
    for (const node of nodes) if (waysFrom(node).some((way) => holders.has(way))) holders.add(node);
  }
  return holders;
}
