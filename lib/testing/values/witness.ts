import type { DefinitionFailure } from '../../errors/definition-failure';
import { printable } from '../../errors/text';
import { definitionFailureAt } from '../../schema/json/graph/linker';
import { branchesOf, type Node, remembering } from '../../schema/json/graph/node';
import { reach } from '../../schema/json/graph/walks';
import { fixedRandom } from '../drawing/bridge';
import { Draw, FUEL, type Made, type Maker } from '../drawing/draw';
import { nodesBehind } from './goal';
import { kindsOf } from './kinds';

const TRIALS = 200;

/** What a node is, where it rules values out and nothing in it says how to make one. */
const opaqueNoun: (node: Node) => string | undefined = remembering((start) => {
  const nodes = nodesBehind(start);
  if (nodes.some(({ constants }) => constants)) return undefined;
  const lists = nodes.flatMap(({ typeChecks }) => typeChecks.map(({ types }) => types ?? []));
  const unknown = lists.find((types) => types[0] && types.flatMap(kindsOf).length === 0);
  if (unknown?.[0]) return `asks for the class ${printable(unknown[0].name)}`;
  const nouns = nodes.flatMap(branchesOf).map(opaqueNoun);
  if (nouns.length > 0) return nouns.every(Boolean) ? nouns[0] : undefined;
  const check = nodes.find((node) => node.check && nodesBehind(node).length === 1)?.check;
  if (!check || lists.flat().length > 0) return undefined;
  return check.transforms ? 'is a Standard Schema that offers no JSON Schema' : 'is a predicate';
});

/** The parts for which a value is made. A part that only adds to another's schema is none. */
const ownParts = remembering((start): Node[] => {
  const nodes = nodesBehind(start);
  const properties = new Map(nodes.flatMap((node) => [...node.properties]).reverse());
  const others = nodes.flatMap((node) => [
    ...node.prefixItems,
    ...node.patternProperties.map(([, part]) => part),
    ...[node.items, node.additionalProperties, node.collection?.keys, node.collection?.values],
  ]);
  return [...properties.values(), ...others.filter((part) => !!part)];
});

const branchesBehind = remembering((node) => nodesBehind(node).flatMap(branchesOf));

/** The whole value and every part of it, in any branch. */
function partsToMake(root: Node): Node[] {
  const all = reach(root, (node) => [...ownParts(node), ...branchesBehind(node)]);
  return [root, ...all.flatMap(ownParts)];
}

/**
 * A value that shows that `make` can give one, or else a `DefinitionFailure`. A part that cannot be
 * made is refused even where it is optional: to leave it out each time would test too little.
 *
 * @param cure What the user can do about a part that cannot be made.
 */
export function witnessOf(roots: readonly Node[], make: Maker, cure: string): Made {
  const failureAt = ({ location }: Node, problem: string): DefinitionFailure =>
    definitionFailureAt(location, problem);
  for (const node of roots.slice(0, 1).flatMap(partsToMake)) {
    const noun = opaqueNoun(node);
    if (noun) throw failureAt(node, `${noun}, from which no value can be made; ${cure}`);
  }
  const random = fixedRandom();
  let obstacle: Node | undefined;
  for (let [trial, spent] = [0, 0]; trial < TRIALS && spent < FUEL; trial++) {
    const draw = new Draw(random, trial === 0 ? { leaning: 0 } : {});
    const made = make(draw);
    if (made) return made;
    obstacle ??= draw.obstacle;
    spent += draw.spent;
  }
  const problem = `passes no value that could be made; see whether its keywords contradict each other, or else ${cure}`;
  throw failureAt((obstacle ?? roots[0]) as Node, problem);
}
