import { oneLine } from '../../errors/text';
import type { Direction } from '../../schema/check';
import { standardSchemasBehind } from '../../schema/json/graph-check';
import type { Constraint, Node } from '../../schema/json/graph/node';
import { asksOnlyFor, partsInPlace, partsOf } from '../../schema/json/graph/node';
import { reach } from '../../schema/json/graph/walks';
import { ownGraphOf, type Target } from '../../schema/standard-graph';
import { kindOf } from '../../schema/kind';
import { translate } from './assertions';
import { Gap } from './keywords';
import { patternOf } from './pattern';

export interface WritingOptions {
  readonly target: Target;
  readonly io: Direction;
  /** `unrepresentable: 'any'`: a gap is left out, where it would be a definition error. */
  readonly isLenient: boolean;
}

/** A field that a node gains later is a gap until it is listed here. */
const UNDERSTOOD = new Set<Constraint>([
  ...(['skipsUndefined', 'refusesUndefinedProperties', 'sizeLimits'] as const),
  ...(['typeChecks', 'assertions', 'userChecks', 'refinements'] as const),
  ...(['references', 'allOf', 'choices', 'negations', 'conditional'] as const),
  ...(['properties', 'required', 'propertyNames', 'patternProperties'] as const),
  ...(['additionalProperties', 'dependencies', 'dependentSchemas'] as const),
  ...(['prefixItems', 'items', 'contains', 'unevaluatedProperties', 'unevaluatedItems'] as const),
]);

/** What stands for a user's check: a Standard Schema's own JSON Schema, and what that lacks. */
interface StandIn {
  readonly graph?: Node | undefined;
  readonly gap?: Gap | undefined;
}

/** What can be said of the nodes under some roots, and what cannot. */
export class Survey {
  readonly #standIns = new Map<Node, StandIn>();
  readonly #gaps = new Map<Node, Gap | undefined>();
  readonly #handingOn: ReadonlySet<unknown>;

  constructor(
    roots: readonly Node[],
    readonly options: WritingOptions,
  ) {
    this.#handingOn = new Set(roots.flatMap((root) => [...standardSchemasBehind(root)]));
  }

  graphBehind(node: Node): Node | undefined {
    return this.#standInFor(node).graph;
  }

  readonly partsOf = (node: Node): Node[] => {
    const graph = this.graphBehind(node);
    return graph ? [graph] : partsOf(node);
  };

  /** The first thing that the target cannot say of the node itself. */
  gapIn(node: Node): Gap | undefined {
    if (!this.#gaps.has(node)) this.#gaps.set(node, this.#findGap(node));
    return this.#gaps.get(node);
  }

  /** Whether what is written for a node allows no more than the node does. */
  isExact(node: Node): boolean {
    return !this.options.isLenient || !reach(node, this.partsOf).some((one) => this.gapIn(one));
  }

  /** `unevaluated…` counts what other keywords have seen, so each of those must stay as it is. */
  keepsEvaluation(node: Node): boolean {
    const isKept = (part: Node): boolean => !part.check && (part === node || this.isExact(part));
    return this.options.target !== 'draft-07' && reach(node, partsInPlace).every(isKept);
  }

  #findGap(node: Node): Gap | undefined {
    if (node.check) return this.#standInFor(node).gap;
    const translations = [
      ...[...node.typeChecks, ...node.assertions].map((assertion) => translate(assertion, node)),
      ...node.patternProperties.map(([expression]) => patternOf(expression)),
    ];
    const gap = translations.find((translation) => translation instanceof Gap);
    if (gap) return gap;
    if (node.userChecks.length + node.refinements.length > 0) {
      return new Gap('has a format, a keyword or a refinement that runs your own code');
    }
    if (!asksOnlyFor(node, UNDERSTOOD)) return new Gap("has a keyword of qualify's own");
    return this.#gapOfDraft(node);
  }

  #gapOfDraft(node: Node): Gap | undefined {
    const isOld = this.options.target === 'draft-07';
    const { least = 1, most = Infinity } = node.contains ?? {};
    if (isOld && (least > 1 || most !== Infinity)) return new Gap('counts under "contains"');
    if (!(node.unevaluatedItems ?? node.unevaluatedProperties)) return undefined;
    const what = `has "unevaluated${node.unevaluatedItems ? 'Items' : 'Properties'}"`;
    if (isOld) return new Gap(what);
    const isMixed = reach(node, partsInPlace).some(({ check }) => check?.transforms);
    return isMixed ? new Gap(`${what} around a Standard Schema`) : undefined;
  }

  #standInFor(node: Node): StandIn {
    if (!node.check) return {};
    const standIn = this.#standIns.get(node) ?? this.#ask(node.check.schema);
    this.#standIns.set(node, standIn);
    return standIn;
  }

  #ask(schema: unknown): StandIn {
    if (kindOf(schema) !== 'standard') return { gap: new Gap(`is a ${kindOf(schema)}`) };
    const { target, isLenient } = this.options;
    // Inside a JSON Schema a Standard Schema only checks, so the value stays its input.
    const io = this.#handingOn.has(schema) ? this.options.io : 'input';
    let gap = new Gap('is a Standard Schema that offers no JSON Schema');
    for (const asksLess of isLenient ? [false, true] : [false]) {
      try {
        const graph = ownGraphOf(schema, io, target, asksLess);
        return { graph, gap: graph && !asksLess ? undefined : gap };
      } catch (thrown) {
        const reason = oneLine(thrown instanceof Error ? thrown.message : String(thrown));
        gap = new Gap(`is a Standard Schema that gives no JSON Schema (${reason})`);
      }
    }
    return { gap };
  }
}
