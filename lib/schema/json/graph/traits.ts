import { valueIn } from '../../../support/collections';
import {
  asksOnlyFor,
  hasLoop,
  type Node,
  OWN_CONSTRAINTS,
  partsOf,
  remembering,
  type Traits,
} from './node';
import { parentsAmong, partsFirst, reachFromAll } from './walks';

/** A node of up to this size, without loops, is judged in about constant time. */
export const MAX_BOUNDED_SIZE = 500;

const OF_A_LEAF = new Set(OWN_CONSTRAINTS);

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
  const partsOfNew = remembering(partsOf);
  const parentsOf = parentsAmong(nodes, partsOfNew);

  /** The new nodes that have a trait of their own, or lead to a node that has it. */
  function having(trait: keyof Traits, isOwn: (node: Node) => boolean): Set<Node> {
    const isSeen = (node: Node): boolean =>
      isOwn(node) || partsOfNew(node).some(({ traits }) => traits[trait]);
    return reachFromAll(nodes.filter(isSeen), parentsOf);
  }

  const looping = having('isUnbounded', hasLoop);
  const runningUserCode = having('runsUserCode', runsUserCode);
  const withSignature = having('hasSignature', ({ signature }) => signature !== undefined);
  const unsized = new Set(nodes);
  for (const node of partsFirst(nodes, partsOfNew)) {
    // Only a part that leads back to this node has no size yet.
    const size = partsOfNew(node).reduce(
      (sum, part) => sum + (unsized.has(part) ? Infinity : part.traits.size),
      1,
    );
    unsized.delete(node);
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
