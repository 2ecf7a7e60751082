import type { GenerationSettings } from '../../../support/generation';
import type { Filler } from '../../check';
import { holdsFunction } from '../../holds-function';
import { type Node, reach } from '../graph/node';
import { defaultOf } from '../graph/presence';
import { definitionFailureAt } from '../graph/linker';
import { copierOf } from './copy';
import { holdersOfDefaults } from './holders';
import { refuseBadDefault } from './sound';
import {
  type Fill,
  forItems,
  forProperties,
  forSlot,
  inTurn,
  type Part,
  sharing,
  unlessTooDeep,
} from './steps';

// A long chain of references is planned in stretches, so that it cannot use up the stack.
const MAX_LEVELS_AT_ONCE = 50;

class Planner {
  readonly postponed: (() => void)[] = [];
  /** Each works out one default, with the defaults inside it, once every `Fill` exists. */
  readonly completions: (() => void)[] = [];
  /** What gives each default, once it is worked out. */
  readonly copiers = new Map<Node, () => unknown>();
  readonly #holders: ReadonlySet<Node>;
  readonly #fills = new Map<Node, Fill>();
  readonly #parts = new Map<Node, Part>();
  readonly #kept = new Set<unknown>();
  readonly #settings: GenerationSettings;
  /** As a whole schema, `'options[]'` fills the items that are there, and puts none in a hole. */
  readonly #keepingHoles: ReadonlySet<Node>;
  #level = 0;

  constructor(root: Node, settings: GenerationSettings) {
    const behindName = ({ kind, references, items }: Node): Node[] =>
      kind === 'json' ? [] : [...references, ...(items ? [items] : [])];
    this.#keepingHoles = new Set(reach(root, behindName).filter(({ kind }) => kind !== 'json'));
    this.#settings = settings;
    this.#holders = holdersOfDefaults(root);
  }

  partFor(node: Node): Part {
    const fillInside = this.#fillFor(node);
    const part = this.#parts.get(node) ?? {
      fillInside,
      makeDefault: defaultOf(node) === undefined ? undefined : this.#defaultFor(node, fillInside),
    };
    this.#parts.set(node, part);
    return part;
  }

  #fillFor(node: Node): Fill | undefined {
    if (!this.#holders.has(node) || this.#fills.has(node)) return this.#fills.get(node);
    let fill: Fill;
    const plan = (): void => {
      this.#level++;
      const fills = [...this.#ownFills(node), ...node.references.map((one) => this.#fillFor(one))];
      fill = inTurn(fills.filter((one) => one !== undefined)) ?? ((value) => value);
      const isLoop = node.items !== undefined && this.#holders.has(node.items);
      if (isLoop || (node.traits.isRecursive && node.properties.size > 0)) fill = sharing(fill);
      this.#fills.set(node, fill);
      this.#level--;
    };
    // A recursive schema needs its `Fill` before that is made.
    this.#fills.set(node, (value, level, copies) => fill(value, level, copies));
    if (this.#level < MAX_LEVELS_AT_ONCE) plan();
    else this.postponed.push(plan);
    return this.#fills.get(node);
  }

  #ownFills(holder: Node): (Fill | undefined)[] {
    const { properties, prefixItems, items } = holder;
    const fillsAny = (part?: Part): boolean => Boolean(part?.makeDefault ?? part?.fillInside);
    const named = [...properties].map(([key, node]) => [key, this.partFor(node)] as const);
    const useful = new Map(named.filter(([, part]) => fillsAny(part)));
    const prefix = prefixItems.map((node) => this.partFor(node));
    let others = items && this.partFor(items);
    if (others && this.#keepingHoles.has(holder)) others = { ...others, makeDefault: undefined };
    return [
      useful.size > 0 ? forProperties(useful, this.#settings) : undefined,
      [...prefix, others].some(fillsAny) ? forItems(prefix, others) : undefined,
    ];
  }

  #defaultFor(node: Node, fillInside: Fill | undefined): () => unknown {
    const written = defaultOf(node);
    if (holdsFunction(written)) {
      // Its parts are kept too, for where a deeper default makes a copy of the whole.
      for (const part of [written, ...Object.values(written as Record<string, unknown>)])
        this.#kept.add(part);
    }
    let isBegun = false;
    const complete = (): (() => unknown) => {
      if (isBegun)
        throw definitionFailureAt(node.location, 'has a default that holds itself without end');
      isBegun = true;
      const whole = fillInside ? unlessTooDeep(fillInside, written) : written;
      make = copierOf(whole, this.#kept, this.#settings);
      this.copiers.set(node, make);
      return make;
    };
    let make = (): unknown => complete()();
    this.completions.push(() => {
      refuseBadDefault(node, make());
    });
    return fillInside ? () => make() : complete();
  }
}

/** It throws a `DefinitionFailure` for a default that fails its own schema. */
export function fillerOf(root: Node): Filler {
  const settings = root.location.resource.document.environment;
  const planner = new Planner(root, settings);
  const { fillInside } = planner.partFor(root);
  for (const plan of planner.postponed) plan();
  for (const complete of planner.completions) complete();
  return forSlot({ fillInside, makeDefault: planner.copiers.get(root) }, settings);
}
