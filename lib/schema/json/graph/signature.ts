import { DefinitionFailure } from '../../../errors/definition-failure';
import { formatPath } from '../../../errors/path';
import { quote } from '../../../errors/text';
import { warn } from '../../../errors/warning';
import { present } from '../../../support/collections';
import { branchesOf, conjunctsOf, type Node, partsBelow } from './node';
import { reach } from './walks';

/** The subschemas whose `signature` is that of the whole value. */
export function partsForSignature(node: Node): Node[] {
  return [...conjunctsOf(node), ...branchesOf(node)];
}

/** The `signature` among some nodes, if they have one. A function can be wrapped by only one. */
export function soleSignature(nodes: readonly Node[]): object | undefined {
  const [sole, other] = new Set(present(nodes.map(({ signature }) => signature)));
  if (other) throw new DefinitionFailure('has more than one signature for the same function');
  return sole;
}

const warnedOf = new WeakSet<object>();

/** Warns, once for each, of a `signature` that stands on a part of a value. */
export function warnOfNestedSignatures(root: Node): void {
  if (!root.traits.hasSignature) return;
  for (const part of reach(root).flatMap(partsBelow)) {
    if (!part.traits.hasSignature) continue;
    const signature = reach(part, partsForSignature).find((node) => node.signature)?.signature;
    if (!signature || warnedOf.has(signature)) continue;
    warnedOf.add(signature);
    const { path, resource } = part.location;
    const { name } = resource.document;
    const where = formatPath(path, name === undefined ? 'schema' : quote(name));
    warn(
      `qualify: the signature at ${where} has no effect, since only a function that is a whole argument or result is wrapped`,
    );
  }
}
