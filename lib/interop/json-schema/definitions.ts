import type { Node } from '../../schema/json/graph/node';

/** A subschema that is used twice is written out twice up to this size, and named above it. */
const MAX_REPEATED_SIZE = 16;

const CONTAINERS: readonly unknown[] = ['$defs', 'definitions', 'schemas'];

/** The name that `define`, `$defs` or OpenAPI's `components` gave a node. */
function givenNameOf({ location: { schema, path, resource } }: Node): string | undefined {
  const { name, root } = resource.document;
  const found = path.reduce<unknown>(
    (holder, key) => Reflect.get(Object(holder), key),
    root.top.schema,
  );
  // A part of a type name such as `'user[]'` has the path of the whole.
  if (found !== schema) return undefined;
  if (path.length === 0) return name;
  return CONTAINERS.includes(path.at(-2)) ? String(path.at(-1)) : undefined;
}

/** A distinct name for each node that is written once and referred to. Every cycle has one. */
export function definitionNames(
  roots: readonly Node[],
  partsOf: (node: Node) => readonly Node[],
): Map<Node, string> {
  const uses = new Map<Node, number>();
  const count = (node: Node): void => void uses.set(node, (uses.get(node) ?? 0) + 1);
  roots.forEach(count);
  for (const node of uses.keys()) partsOf(node).forEach(count);
  const names = new Map<Node, string>();
  const taken = new Map<string, number>();
  for (const [node, times] of uses) {
    const isRepeated = times > 1 && node.traits.size > MAX_REPEATED_SIZE;
    const wanted = givenNameOf(node) ?? (isRepeated ? 'schema' : undefined);
    if (wanted === undefined) continue;
    // Not every reader of a `$ref` undoes its escapes.
    const plain = wanted.replace(/[^\w.]+/g, '_') || 'schema';
    const earlier = taken.get(plain) ?? 0;
    taken.set(plain, earlier + 1);
    names.set(node, earlier === 0 ? plain : `${plain}-${earlier + 1}`);
  }
  return names;
}
