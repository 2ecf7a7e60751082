import { present } from '../../../support/collections';
import { tryGenerating } from '../../../support/generation';
import type { ValueType } from '../../value-types';
import { isContainer } from './copy';
import {
  branchesOf,
  type Choice,
  conjunctsOf,
  environmentOf,
  type Node,
  remembering,
} from '../graph/node';
import { reachByNames } from '../graph/walks';
import { type Chooser, chooserOf } from '../interpret/chooser';
import { judgeAlone } from '../interpret/verdict';
import { generateForProperties } from './generated';
import { type Fill, forItems, forProperties, inTurn, type Make, type Part, sharing } from './steps';
import { directWays, knowableOutcomesOf } from './ways';

// A long chain of references is planned in stretches, so that it cannot use up the stack.
const MAX_LEVELS_AT_ONCE = 50;

/** Turns a node that has defaults below it into the step that fills them. */
export type Walker = (node: Node) => Fill | undefined;

/** @param repeated The nodes that may meet one object twice. */
export function walkerOf(
  root: Node,
  holders: ReadonlySet<Node>,
  repeated: ReadonlySet<Node>,
  makeFor: (node: Node) => Make | undefined,
  isDirectOnly: boolean,
): Walker {
  // As a whole schema, `'options[]'` fills the items that are there, and puts none in a hole.
  const names = new Set(reachByNames(root, directWays).filter(({ kind }) => kind !== 'json'));
  const fills = new Map<Node, Fill>();
  const begun = new Set<Node>();

  function fillFor(node: Node): Fill | undefined {
    if (!holders.has(node)) return undefined;
    const mustWait = begun.has(node) || begun.size >= MAX_LEVELS_AT_ONCE;
    return mustWait ? (value, level, copies) => planned(node)(value, level, copies) : planned(node);
  }

  function planned(node: Node): Fill {
    const known = fills.get(node);
    if (known) return known;
    begun.add(node);
    const own = [propertiesStep(node), itemsStep(node)];
    // A branch is chosen last, since its tag or its condition may have a default too.
    const steps = present([
      ...own,
      ...node.references.map(fillFor),
      ...(isDirectOnly
        ? []
        : [...node.allOf.map(fillFor), ...node.choices.map(choiceStep), conditionalStep(node)]),
    ]);
    const all = exceptInstances(node, inTurn(steps));
    // A node that only hands its value on leaves sharing to the next one, which saves stack.
    const handsOn = steps.length === 1 && !own.some(Boolean);
    const fill = repeated.has(node) && !handsOn ? sharing(all) : all;
    begun.delete(node);
    fills.set(node, fill);
    return fill;
  }

  function partFor(node: Node): Part {
    return { make: makeFor(node), fill: fillFor(node) };
  }

  function propertiesStep({ properties }: Node): Fill | undefined {
    const named = [...properties].map(([key, node]) => [key, partFor(node)] as const);
    const parts = new Map(named.filter(([, part]) => isUseful(part)));
    if (parts.size === 0) return undefined;
    const plain = forProperties(parts);
    const generate = (): Fill => generateForProperties(parts, [...properties.keys()], plain);
    return tryGenerating(environmentOf(root), generate) ?? plain;
  }

  function itemsStep(node: Node): Fill | undefined {
    const prefix = node.prefixItems.map(partFor);
    let others = node.items && partFor(node.items);
    if (others && names.has(node)) others = { ...others, make: undefined };
    return [...prefix, others].some(isUseful) ? forItems(prefix, others) : undefined;
  }

  function choiceStep(choice: Choice): Fill | undefined {
    let chooser: Chooser | undefined;
    return choosingStep(choice.branches, (value) => {
      const [meant, other] = (chooser ??= chooserOf(choice)).choose(value);
      return other ? undefined : meant;
    });
  }

  function conditionalStep(node: Node): Fill | undefined {
    if (!node.conditional) return undefined;
    const { test, then, otherwise } = node.conditional;
    return choosingStep(knowableOutcomesOf(node), (value) =>
      judgeAlone(test, value) ? otherwise : then,
    );
  }

  function choosingStep(
    nodes: readonly Node[],
    choose: (value: unknown) => Node | undefined,
  ): Fill | undefined {
    if (!nodes.some((node) => holders.has(node))) return undefined;
    const byNode = new Map<unknown, Fill | undefined>(nodes.map((node) => [node, fillFor(node)]));
    return (value, level, copies) => byNode.get(choose(value))?.(value, level, copies) ?? value;
  }

  return fillFor;
}

function isUseful(part: Part | undefined): boolean {
  return Boolean(part?.make ?? part?.fill);
}

/** The classes that a schema names for the value itself. */
const classesOf: (node: Node) => ValueType[] = remembering((node) => {
  const own = node.typeChecks.flatMap(({ types = [] }) => types.filter((type) => type.class));
  return [...new Set([...own, ...[...conjunctsOf(node), ...branchesOf(node)].flatMap(classesOf)])];
});

/** An instance of a class that the schema asks for stays itself. */
function exceptInstances(node: Node, fill: Fill): Fill {
  const classes = classesOf(node);
  if (classes.length === 0) return fill;
  return (value, level, copies) =>
    !isContainer(value) &&
    classes.some(({ runsUserCode, test }) => runsUserCode === true || test(value))
      ? value
      : fill(value, level, copies);
}
