import { valueIn } from '../../../support/collections';
import { asksOnlyFor, type Constraint, hasLoop, type Node, partsOf, type Traits } from './node';

/** A node of up to this size, without loops, is judged in about constant time. */
export const MAX_BOUNDED_SIZE = 500;

const OF_A_LEAF = new Set<Constraint>(['skipsUndefined', 'typeChecks', 'sizeLimits', 'assertions']);

/** Small nodes have few different traits, and share them. */
const sharedTraits = new Map<string, Traits>();

function shared(traits: Traits): Traits {
  if (traits.size > MAX_BOUNDED_SIZE) return traits;
  return valueIn(sharedTraits, Object.values(traits).join(), () => traits);
}

function runsUserCode({ userChecks, refinements, typeChecks }: Node): boolean {
  const asksClass = typeChecks.some(({ types }) => types?.some((type) => type.runsUserCode));
  return asksClass || userChecks.length + refinements.length > 0;
}

/** Sets the traits of new nodes, in linear time. Any other node that they lead to has its own. */
export function addTraits(nodes: readonly Node[]): void {
  const links = new Map(
    nodes.map((node) => [node, { parts: partsOf(node), parents: [] as Node[], waitsFor: 0 }]),
  );
  const linksOf = (node: Node) => links.get(node) as NonNullable<ReturnType<typeof links.get>>;
  for (const [node, own] of links) {
    for (const part of own.parts) if (links.get(part)?.parents.push(node)) own.waitsFor++;
  }

  /** The new nodes that have a trait of their own, or lead to a node that has it. */
  function having(trait: keyof Traits, isOwn: (node: Node) => boolean): Set<Node> {
    const isInherited = (part: Node): boolean => !links.has(part) && part.traits[trait] === true;
    const found = new Set(
      nodes.filter((one) => isOwn(one) || linksOf(one).parts.some(isInherited)),
    );
    for (const node of found) for (const parent of linksOf(node).parents) found.add(parent);
    return found;
  }

  // A node is sized once all its parts are, so one that leads to a cycle never is.
  const sizes = new Map<Node, number>();
  const sizeOf = (node: Node): number =>
    links.has(node) ? (sizes.get(node) ?? Infinity) : node.traits.size;
  const ready = nodes.filter((node) => linksOf(node).waitsFor === 0);
  for (const node of ready) {
    const { parts, parents } = linksOf(node);
    sizes.set(
      node,
      parts.reduce((size, part) => size + sizeOf(part), 1),
    );
    for (const parent of parents) if (--linksOf(parent).waitsFor === 0) ready.push(parent);
  }

  const looping = having('isUnbounded', hasLoop);
  const runningUserCode = having('runsUserCode', runsUserCode);
  const withSignature = having('hasSignature', ({ signature }) => signature !== undefined);
  for (const node of nodes) {
    const size = sizeOf(node);
    node.traits = shared({
      isLeaf: !looping.has(node) && asksOnlyFor(node, OF_A_LEAF),
      isRecursive: size === Infinity,
      isUnbounded: size > MAX_BOUNDED_SIZE || looping.has(node),
      runsUserCode: runningUserCode.has(node),
      hasSignature: withSignature.has(node),
      size,
    });
  }
}
