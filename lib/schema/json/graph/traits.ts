import { valueIn } from '../../../support/collections';
import {
  asksOnlyFor,
  hasLoop,
  type Node,
  OWN_CONSTRAINTS,
  parentsAmong,
  partsOf,
  reachFromAll,
  type Traits,
} from './node';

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
  const partsByNode = new Map(nodes.map((node) => [node, partsOf(node)]));
  const partsOfNew = (node: Node): Node[] => partsByNode.get(node) as Node[];
  const parentsOf = parentsAmong(nodes, partsOfNew);

  /** The new nodes that have a trait of their own, or lead to a node that has it. */
  function having(trait: keyof Traits, isOwn: (node: Node) => boolean): Set<Node> {
    const isSeen = (node: Node): boolean =>
      isOwn(node) || partsOfNew(node).some(({ traits }) => traits[trait]);
    return reachFromAll(nodes.filter(isSeen), parentsOf);
  }

  // A node is sized once all its parts are, so one that leads to a cycle never is.
  const sizes = new Map<Node, number>();
  const sizeOf = (node: Node): number =>
    partsByNode.has(node) ? (sizes.get(node) ?? Infinity) : node.traits.size;
  const waitsFor = new Map<Node, number>();
  const wait = (node: Node, parts: number): number =>
    waitsFor.set(node, (waitsFor.get(node) ?? 0) + parts).get(node) as number;
  for (const parent of nodes.flatMap(parentsOf)) wait(parent, 1);
  const ready = nodes.filter((node) => !waitsFor.has(node));
  for (const node of ready) {
    sizes.set(
      node,
      partsOfNew(node).reduce((size, part) => size + sizeOf(part), 1),
    );
    for (const parent of parentsOf(node)) if (wait(parent, -1) === 0) ready.push(parent);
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
