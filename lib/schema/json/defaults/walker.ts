import { type GenerationSettings, tryGenerating } from '../../../support/generation';
import { isContainer } from './copy';
import { type Choice, type Node, reach } from '../graph/node';
import { chooserOf } from '../interpret/chooser';
import { verdictOf } from '../interpret/verdict';
import { Walk } from '../interpret/walk';
import { generateForProperties } from './generated';
import { type Fill, forItems, forProperties, inTurn, type Make, type Part, sharing } from './steps';
import { classesOf, directWays, metAgain, outcomesOf } from './ways';

// A long chain of references is planned in stretches, so that it cannot use up the stack.
const MAX_LEVELS_AT_ONCE = 50;

/** Turns each node that has defaults below it into the step that fills them. */
export class Walker {
  /** The nodes that may meet one object twice. */
  readonly repeated: ReadonlySet<Node>;
  /** As a whole schema, `'options[]'` fills the items that are there, and puts none in a hole. */
  readonly #names: ReadonlySet<Node>;
  readonly #fills = new Map<Node, Fill>();
  readonly #begun = new Set<Node>();

  constructor(
    root: Node,
    private readonly holders: ReadonlySet<Node>,
    private readonly makeFor: (node: Node) => Make | undefined,
    private readonly settings: GenerationSettings,
    private readonly isDirectOnly: boolean,
  ) {
    this.repeated = metAgain(root, holders);
    const behindName = (node: Node): Node[] => (node.kind === 'json' ? [] : directWays(node));
    this.#names = new Set(reach(root, behindName).filter(({ kind }) => kind !== 'json'));
  }

  fillFor(node: Node | undefined): Fill | undefined {
    if (!node || !this.holders.has(node)) return undefined;
    const mustWait = this.#begun.has(node) || this.#begun.size >= MAX_LEVELS_AT_ONCE;
    return mustWait
      ? (value, level, copies) => this.#planned(node)(value, level, copies)
      : this.#planned(node);
  }

  #planned(node: Node): Fill {
    const known = this.#fills.get(node);
    if (known) return known;
    this.#begun.add(node);
    const own = [this.#forProperties(node), this.#forItems(node)];
    const steps = [
      ...own,
      ...node.references.map((target) => this.fillFor(target)),
      ...(this.isDirectOnly ? [] : this.#forIndirectWays(node)),
    ].filter((step) => step !== undefined);
    const all = exceptInstances(node, inTurn(steps));
    // A node that only hands its value on leaves sharing to the next one, which saves stack.
    const handsOn = steps.length === 1 && !own.some(Boolean);
    const fill = this.repeated.has(node) && !handsOn ? sharing(all) : all;
    this.#begun.delete(node);
    this.#fills.set(node, fill);
    return fill;
  }

  /** A branch is chosen last, since its tag or its condition may have a default too. */
  #forIndirectWays(node: Node): (Fill | undefined)[] {
    return [
      ...node.allOf.map((member) => this.fillFor(member)),
      ...node.choices.map((choice) => this.#forChoice(choice)),
      this.#forConditional(node),
    ];
  }

  #partFor(node: Node): Part {
    return { make: this.makeFor(node), fill: this.fillFor(node) };
  }

  #forProperties({ properties }: Node): Fill | undefined {
    const named = [...properties].map(([key, node]) => [key, this.#partFor(node)] as const);
    const parts = new Map(named.filter(([, part]) => isUseful(part)));
    if (parts.size === 0) return undefined;
    const plain = forProperties(parts);
    const generate = (): Fill => generateForProperties(parts, [...properties.keys()], plain);
    return tryGenerating(this.settings, generate) ?? plain;
  }

  #forItems(node: Node): Fill | undefined {
    const prefix = node.prefixItems.map((item) => this.#partFor(item));
    let others = node.items && this.#partFor(node.items);
    if (others && this.#names.has(node)) others = { ...others, make: undefined };
    return [...prefix, others].some(isUseful) ? forItems(prefix, others) : undefined;
  }

  #forChoice(choice: Choice): Fill | undefined {
    if (!choice.branches.some((branch) => this.holders.has(branch))) return undefined;
    const chooser = chooserOf(choice);
    return this.#forOneOf(choice.branches, (value) => {
      const [meant, other] = chooser.choose(value);
      return other ? undefined : meant;
    });
  }

  #forConditional(node: Node): Fill | undefined {
    const outcomes = outcomesOf(node).filter((outcome) => this.holders.has(outcome));
    if (!node.conditional || outcomes.length === 0) return undefined;
    const { test, then, otherwise } = node.conditional;
    return this.#forOneOf(outcomes, (value) =>
      verdictOf(new Walk(test, {}), value) ? otherwise : then,
    );
  }

  #forOneOf(nodes: readonly Node[], choose: (value: unknown) => Node | undefined): Fill {
    const fills = new Map<unknown, Fill | undefined>(
      nodes.map((node) => [node, this.fillFor(node)]),
    );
    return (value, level, copies) => fills.get(choose(value))?.(value, level, copies) ?? value;
  }
}

function isUseful(part: Part | undefined): boolean {
  return Boolean(part?.make ?? part?.fill);
}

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
