import {
  asksOnlyFor,
  type Choice,
  conjunctsOf,
  type Constraint,
  hasLoop,
  isFalse,
  type Node,
  partsInPlace,
} from '../graph/node';
import { tagsOf } from '../graph/outline';
import { namedProperties } from '../graph/presence';
import { chooserOf } from '../interpret/chooser';
import { IS_GIVEN } from '../keywords/assertion';
import { type Lowered, lowerAssertions } from './assertions';

/**
 * The interpreter stops at a branch's first issue, and fails the whole check where it meets the
 * depth limit before that. So a lowered schema asks in the same order, as a list under `allOf`.
 * In a trial (under `anyOf`, `oneOf`, `not`, `if` or `contains`) a wrong no could become a wrong yes.
 */
export interface Position {
  readonly isTrial: boolean;
  /** How many properties and items lie between the function's value and this one. */
  readonly level: number;
}

const UNDERSTOOD = new Set<Constraint>([
  ...(['skipsUndefined', 'typeChecks', 'sizeLimits', 'assertions'] as const),
  ...(['references', 'allOf', 'choices', 'negations', 'conditional'] as const),
  ...(['properties', 'required', 'propertyNames', 'patternProperties'] as const),
  ...(['additionalProperties', 'dependencies', 'dependentSchemas'] as const),
  ...(['prefixItems', 'items', 'contains'] as const),
]);

// Ajv compiles by recursion, so a deep schema is cut into several functions.
const MAX_NESTING = 12;

// Ajv nests its code for each branch and each key, and takes quadratic time to compile that.
const MAX_BRANCHES = 100;
const MAX_KEYS = 1000;

const NOTHING = new Set<Constraint>();

function keysOf({ properties, required, dependencies, dependentSchemas }: Node): string[] {
  const dependent = dependencies.flatMap(({ key, names }) => [key, ...names]);
  return [...properties.keys(), ...required, ...dependent, ...dependentSchemas.map(([key]) => key)];
}

/** Whether Ajv's own keywords give the interpreter's verdict on the node's structure. */
function isForAjv(node: Node, { isTrial }: Position): boolean {
  const { contains, propertyNames, patternProperties, additionalProperties, traits } = node;
  const keys = keysOf(node);
  if (keys.length > MAX_KEYS || partsInPlace(node).length > MAX_BRANCHES) return false;
  if (contains && (contains.least !== 1 || contains.most !== Infinity)) return false;
  // Ajv finds `toString` on every object, and takes a missing '' for no missing key at all.
  if (keys.some((key) => key === '' || key in Object.prototype)) return false;
  // Ajv has a loop for each of these, so it meets the keys in another order.
  const loops = [propertyNames, ...patternProperties, additionalProperties].filter(Boolean);
  if (isTrial && traits.isRecursive && loops.length > 1) return false;
  return asksOnlyFor(node, UNDERSTOOD);
}

/** The one step from the graph to a schema for Ajv. It lowers one function's worth of nodes. */
export class Lowering {
  /** The result is plain JSON. In place of a pattern, a test or a node, it has an index into this. */
  readonly values: unknown[] = [];
  readonly #met = new Set<Node>();
  #nesting = 0;

  lower(node: Node, at: Position): Lowered {
    if (!isForAjv(node, at)) return { interpreted: this.#indexOf({ node, ...at }) };
    this.#met.add(node);
    // Between a function's start and its loops, the work is bounded.
    const isCounted = hasLoop(node) || (this.#nesting === 0 && node.traits.isUnbounded);
    this.#nesting++;
    const { type, others } = lowerAssertions(node, (value) => this.#indexOf(value));
    const allOf = [
      ...others,
      ...(isCounted ? [{ counted: true }] : []),
      ...this.#lowerLogic(node, at),
      ...this.#lowerObject(node, at),
      ...this.#lowerArray(node, at),
    ];
    this.#nesting--;
    // Ajv skips an `anyOf` that has an empty branch, so no result is empty.
    const schema = { type, allOf };
    return node.skipsUndefined
      ? { if: { passes: this.#indexOf(IS_GIVEN.test) }, then: schema }
      : schema;
  }

  #indexOf(value: unknown): string {
    return String(this.values.push(value) - 1);
  }

  /** A subschema that several ways may lead to is a function of its own. So every cycle has one. */
  #part(node: Node, at: Position, isReferred = false): Lowered {
    const isApart = isReferred || this.#met.has(node) || this.#nesting >= MAX_NESTING;
    const isSmall = node.traits.size < 4;
    return isApart && !isSmall ? { calls: this.#indexOf({ node, ...at }) } : this.lower(node, at);
  }

  #below(node: Node, { isTrial, level }: Position): Lowered | true {
    return asksOnlyFor(node, NOTHING) || this.#part(node, { isTrial, level: level + 1 });
  }

  #lowerChoice(choice: Choice, at: Position): Lowered {
    const { keyword, branches } = choice;
    const isTagged = (branch: Node): boolean =>
      branch.traits.isRecursive && tagsOf(branch).size > 0;
    const chooser = branches.some(isTagged) ? chooserOf(choice) : undefined;
    const lowered = branches.map((branch) => {
      const schema = this.#part(branch, { ...at, isTrial: true }, Boolean(choice.typeName));
      if (!chooser || !isTagged(branch)) return schema;
      // Without this, each branch would go all the way down before it came to its tag.
      const isMeant = (value: unknown): boolean => chooser.choose(value).includes(branch);
      return { allOf: [{ passes: this.#indexOf(isMeant) }, schema] };
    });
    return { [keyword === 'oneOf' ? 'oneOf' : 'anyOf']: lowered };
  }

  #lowerLogic(node: Node, at: Position): Lowered[] {
    const trial = { ...at, isTrial: true };
    const parts = [
      ...conjunctsOf(node).map((one) => this.#part(one, at, node.references.includes(one))),
      ...node.choices.map((choice) => this.#lowerChoice(choice, at)),
      ...node.negations.map((negation) => ({ not: this.#part(negation.node, trial) })),
    ];
    if (!node.conditional) return parts;
    const { test, then, otherwise } = node.conditional;
    const lower = (part?: Node): Lowered => (part ? this.#part(part, at) : { allOf: [] });
    return [...parts, { if: this.#part(test, trial), then: lower(then), else: lower(otherwise) }];
  }

  #lowerObject(node: Node, at: Position): Lowered[] {
    const [keys, named] = [keysOf(node), [...node.properties]];
    const required = namedProperties(node).flatMap(({ key, missing }) => (missing ? [key] : []));
    const properties = Object.fromEntries(named.map(([key, part]) => [key, this.#below(part, at)]));
    return [
      ...(keys.length > 0 ? [{ readable: keys }, { properties }, { required }] : []),
      ...this.#lowerKeys(node, at),
      ...node.dependencies.map(({ key, names }) => ({ dependencies: { [key]: names } })),
      ...node.dependentSchemas.map(([key, part]) => ({
        dependencies: { [key]: this.#part(part, at) },
      })),
    ];
  }

  #lowerKeys(node: Node, at: Position): Lowered[] {
    const {
      propertyNames: names,
      patternProperties: patterns,
      additionalProperties: others,
    } = node;
    if (!names && !others && patterns.length === 0) return [];
    const matching = patterns.map(([pattern, part]) => [
      this.#indexOf(pattern),
      this.#below(part, at),
    ]);
    const loops = {
      propertyNames: names && this.#below(names, at),
      properties: Object.fromEntries([...node.properties.keys()].map((key) => [key, true])),
      patternProperties: Object.fromEntries(matching) as Lowered,
      additionalProperties: others && (isFalse(others) ? false : this.#below(others, at)),
    };
    // Ajv's loops also see keys that are inherited or `undefined`, which can only add a wrong no.
    return at.isTrial ? [{ enumerable: true }, loops] : [loops];
  }

  #lowerArray({ prefixItems, items, contains }: Node, at: Position): Lowered[] {
    const prefix = prefixItems.map((item) => this.#below(item, at));
    const others = items && this.#below(items, at);
    const parts: Lowered[] = prefix.length > 0 ? [{ items: prefix }] : [];
    if (others) {
      const afterPrefix = { items: prefix.map(() => true), additionalItems: others };
      parts.push(prefix.length > 0 ? afterPrefix : { items: others });
    }
    if (!contains) return parts;
    // On an empty array, Ajv's `contains` keeps its verdict on the array before.
    return [
      ...parts,
      { minItems: 1, contains: this.#below(contains.node, { ...at, isTrial: true }) },
    ];
  }
}
