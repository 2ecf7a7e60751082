import type { Filler } from '../../check';
import { holdsFunction } from '../../holds-function';
import type { Node } from '../graph/node';
import { defaultOf } from '../graph/presence';
import { definitionFailureAt } from '../graph/site';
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
  #level = 0;

  constructor(root: Node) {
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
      fill = inTurn(fills.filter((one) => one !== undefined)) as Fill;
      this.#fills.set(node, fill);
      this.#level--;
    };
    // A recursive schema needs its `Fill` before that is made.
    this.#fills.set(node, (value, level) => fill(value, level));
    if (this.#level < MAX_LEVELS_AT_ONCE) plan();
    else this.postponed.push(plan);
    return this.#fills.get(node);
  }

  #ownFills({ properties, prefixItems, items }: Node): (Fill | undefined)[] {
    const fillsAny = (part?: Part): boolean => Boolean(part?.makeDefault ?? part?.fillInside);
    const named = [...properties].map(([key, node]) => [key, this.partFor(node)] as const);
    const useful = new Map(named.filter(([, part]) => fillsAny(part)));
    const prefix = prefixItems.map((node) => this.partFor(node));
    const others = items && this.partFor(items);
    return [
      useful.size > 0 ? forProperties(useful) : undefined,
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
      make = copierOf(whole, this.#kept);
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
  const planner = new Planner(root);
  const { fillInside } = planner.partFor(root);
  for (const plan of planner.postponed) plan();
  for (const complete of planner.completions) complete();
  return forSlot({ fillInside, makeDefault: planner.copiers.get(root) });
}
