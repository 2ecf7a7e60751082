import type { Test } from '../../check';
import { type Assertion, isGiven } from '../assertions/assertion';
import { type Node, partsOf, reach, type UserCheck } from '../graph/node';
import { repeatedChecks } from '../graph/repeats';
import { rewriteArray } from './arrays';
import { rewriteLogic } from './logic';
import { rewriteObject } from './objects';
import type { Rewriter, Rewritten, Value } from './rewritten';
import { withUnevaluated } from './unevaluated';

// Ajv compiles by recursion, so a deep schema is cut into several functions.
const MAX_LEVELS_INLINE = 12;

const never: Test = () => false;

function inStages(stages: readonly Rewritten[]): Rewritten {
  const kept = stages.filter((stage) => Object.keys(stage).length > 0);
  return kept.length > 1 ? { stages: kept } : (kept[0] ?? {});
}

/** The nodes with subschemas that more than one way leads to. Every cycle has one. */
function sharedAmong(root: Node, nodes: readonly Node[]): Set<Node> {
  const [met, shared] = [new Set([root]), new Set<Node>()];
  for (const part of nodes.flatMap(partsOf)) {
    if (met.has(part) && partsOf(part).length > 0) shared.add(part);
    met.add(part);
  }
  return shared;
}

class Rewrite {
  readonly values: unknown[] = [];
  readonly schemas: Rewritten[] = [];
  readonly #routines: { node: Node; isArgumentList: boolean }[] = [];
  readonly #indexes = { ofLists: new Map<Node, number>(), ofValues: new Map<Node, number>() };
  readonly #shared: Set<Node>;
  readonly #repeated: Set<unknown>;

  constructor(root: Node, isList: boolean) {
    const nodes = reach(root);
    this.#shared = sharedAmong(root, nodes);
    this.#repeated = repeatedChecks(root);
    const tracks = nodes.some((node) => node.unevaluatedItems ?? node.unevaluatedProperties);
    this.#call(root, isList);
    for (const { node, isArgumentList } of this.#routines) {
      const schema = this.#inline(node, isArgumentList, 0);
      this.schemas.push(tracks ? { sharesEvaluated: schema } : schema);
    }
  }

  #add(value: unknown): Value {
    return this.values.push(value) - 1;
  }

  #call(node: Node, isArgumentList: boolean): Rewritten {
    const indexes = isArgumentList ? this.#indexes.ofLists : this.#indexes.ofValues;
    if (!indexes.has(node)) indexes.set(node, this.#routines.push({ node, isArgumentList }) - 1);
    return { call: indexes.get(node) };
  }

  #part(node: Node, isArgumentList: boolean, level: number): Rewritten {
    const isInline = level < MAX_LEVELS_INLINE && !this.#shared.has(node);
    return isInline ? this.#inline(node, isArgumentList, level) : this.#call(node, isArgumentList);
  }

  #inline(node: Node, isArgumentList: boolean, level: number): Rewritten {
    const rewriter: Rewriter = {
      isArgumentList,
      add: (value) => this.#add(value),
      inPlace: (part) => this.#part(part, isArgumentList, level + 1),
      below: (part) => this.#part(part, false, level + 1),
    };
    const body = {
      ...this.#assert(node.assertions),
      ...this.#consult(node.userChecks),
      ...rewriteLogic(node, rewriter),
      ...rewriteObject(node, rewriter),
      ...rewriteArray(node, rewriter),
    };
    let schema = inStages([
      ...node.gates.map((gate) => this.#assert([gate])),
      withUnevaluated(body, node, rewriter),
      ...node.refinements.map((refinement) => this.#consult([refinement])),
    ]);
    if (node.skipsUndefined) schema = { when: [{ test: this.#add(isGiven), schema }] };
    if (node.errorMessage === undefined) return schema;
    return { reword: { message: this.#add(node.errorMessage), schema } };
  }

  #assert(assertions: readonly Assertion[]): Rewritten {
    const rules = assertions.map(({ test, report }) => ({
      test: this.#add(test),
      report: this.#add(report),
    }));
    return rules.length > 0 ? { assert: rules } : {};
  }

  #consult(checks: readonly UserCheck[]): Rewritten {
    const consulted = checks.map((check) => ({
      test: this.#add(check.test ?? never),
      check: this.#add(check),
      mayRepeat: this.#add(this.#repeated.has(check.identity)),
    }));
    return consulted.length > 0 ? { consult: consulted } : {};
  }
}

/** The one step from a graph to what Ajv compiles. The first schema is the root's. */
export function rewrite(
  root: Node,
  isArgumentList: boolean,
): { schemas: readonly Rewritten[]; values: readonly unknown[] } {
  return new Rewrite(root, isArgumentList);
}
