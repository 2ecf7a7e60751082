import type { BuiltInKind } from '../keywords/assertion';
import type { Members } from '../keywords/keyword';
import type { Node } from './node';

/** Turns what a node asks of items or properties to the members of a Set, or the entries of a Map. */
export function moveToCollection(node: Node, kind: BuiltInKind, keywords: Members): void {
  const { items, contains, propertyNames: keys, additionalProperties } = node;
  if (kind === 'set') {
    const values = node.prefixItems.length === 0 ? items : undefined;
    if (values ?? contains) node.collection = { kind, values, contains };
    node.items = node.contains = undefined;
  } else if (kind === 'map') {
    // `false` would leave only the empty Map, so it goes on speaking of the object's own keys.
    const values = keywords.additionalProperties === false ? undefined : additionalProperties;
    if (keys ?? values) node.collection = { kind, keys, values };
    if (values) node.additionalProperties = undefined;
    node.propertyNames = undefined;
  }
}
