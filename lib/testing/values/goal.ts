import type { Verdict, Pending } from '../../schema/check';
import { conjunctsOf, type Node, partsInPlace, remembering } from '../../schema/json/graph/node';
import { reach } from '../../schema/json/graph/walks';
import { verdictOf } from '../../schema/json/interpret/verdict';
import { Walk } from '../../schema/json/interpret/walk';
import type { Assertion, Family } from '../../schema/json/keywords/assertion';
import { markHandled } from '../../support/promises';
import type { Maker } from '../drawing/draw';
import { jsonSchemaBehind } from './standard';

/** Gives the maker of the values that pass all these nodes. */
export type MakerFor = (nodes: readonly Node[]) => Maker;

/** The verdict of a check on a candidate, which is absent where it has to be awaited. */
export function verdictNow(judge: () => Verdict | Pending): boolean | undefined {
  try {
    const verdict = judge();
    if (verdict?.kind !== 'pending') return verdict?.kind !== 'failed';
    markHandled(verdict.promise);
    return undefined;
  } catch {
    // A predicate that cannot even read a value does not accept it.
    return false;
  }
}

/** What has to be awaited passes here, and is left to whoever can wait. */
export function passes(node: Node, value: unknown): boolean {
  if (node.traits.isLeaf && value !== undefined && !node.traits.runsUserCode) {
    const holds = ({ test }: Assertion): boolean => test(value);
    return node.typeChecks.every(holds) && node.assertions.every(holds);
  }
  return verdictNow(() => verdictOf(new Walk(node, {}), value)) !== false;
}

/** The nodes that every value of this one passes too, itself first. */
export const nodesBehind = remembering((start): readonly Node[] =>
  reach(start, (node) => [...conjunctsOf(node), ...jsonSchemaBehind(node)]),
);

/** All that one value must meet. */
export class Goal {
  /** `given`, with what their references and `allOf` lead to. */
  readonly nodes: readonly Node[];
  readonly assertions: readonly Assertion[];

  constructor(
    readonly given: readonly Node[],
    readonly makerFor: MakerFor,
  ) {
    this.nodes = [...new Set(given.flatMap(nodesBehind))];
    this.assertions = this.nodes.flatMap(({ assertions }) => assertions);
  }

  accepts(value: unknown): boolean {
    return this.given.every((node) => passes(node, value));
  }

  /** What the nodes have in one field. */
  all<Found>(read: (node: Node) => Found | readonly Found[] | undefined): Found[] {
    return this.nodes.flatMap((node) => read(node) ?? []);
  }

  /** The nodes whose `properties` or `items` count for an `unevaluated…` keyword of `node`. */
  evaluatorsFor(node: Node): Node[] {
    return reach(node, (one) => partsInPlace(one).filter((part) => this.nodes.includes(part)));
  }

  /** One of `params`, from each assertion that has it. */
  asked<Param>(name: string, family?: Family): Param[] {
    return this.assertions
      .filter((assertion) => assertion.family === family && name in assertion.params)
      .map(({ params }) => params[name] as Param);
  }

  /** The least and the greatest size that keywords such as `minItems` and `maxItems` allow. */
  sizes(family: Family): [least: number, most: number] {
    let [least, most] = [0, Infinity];
    for (const { keyword, params, ...assertion } of this.assertions) {
      if (assertion.family !== family || typeof params.limit !== 'number') continue;
      if (keyword.startsWith('min')) least = Math.max(least, params.limit);
      else most = Math.min(most, params.limit);
    }
    return [least, most];
  }
}
