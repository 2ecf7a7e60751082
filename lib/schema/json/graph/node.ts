import type { Check, Test } from '../../check';
import type { Answer } from '../../kinds/verdicts';
import type { ValueType } from '../../value-types';
import type { Assertion } from '../assertions/assertion';
import type { Location } from '../reading/document';

/** A check that may run the user's code, and so must not run twice on one place in a value. */
export interface UserCheck {
  /** The same for every use of the same check. */
  readonly identity: unknown;
  readonly run: (value: unknown) => Answer;
  /** True where `run` is sure to pass. */
  readonly test?: Test | undefined;
}

export interface Choice {
  readonly keyword: 'anyOf' | 'oneOf' | 'type';
  readonly branches: readonly Node[];
}

/** Properties that an object must have once it has `key`. */
export interface Dependency {
  readonly keyword: string;
  readonly key: string;
  readonly names: readonly string[];
}

/**
 * A schema of any draft or kind in one form, with its references followed. Nodes form a graph,
 * which is cyclic for a recursive schema.
 */
export class Node {
  /** What it says in so many words about being left out. */
  presence?: 'required' | 'optional';
  /** `optional()` or a type name with `?`: nothing else in it sees `undefined`. */
  skipsUndefined = false;
  /** It makes a slot required, but not a property: it is `false`, or has a `required` list. */
  impliesRequired = false;
  isTypeBox = false;
  /** Where it is no JSON Schema, and holds none. */
  check?: Check;
  /** What `type` or `instanceof` allows. */
  types?: readonly ValueType[];
  /** What `const` or `enum` allows. */
  constants?: readonly unknown[];
  default?: unknown;
  errorMessage?: string;
  /** The properties that it needs beside itself, or a schema for the object that holds it. */
  requires?: string | Node;

  /** Tried first, in order. Where one fails, nothing more is asked of the value. */
  readonly gates: Assertion[] = [];
  readonly assertions: Assertion[] = [];
  readonly userChecks: UserCheck[] = [];
  /** Tried last, on a value that has passed all else. */
  readonly refinements: UserCheck[] = [];

  /** What `$ref` or a name leads to, or what `optional()` holds. Defaults are sought there. */
  readonly references: Node[] = [];
  readonly allOf: Node[] = [];
  readonly choices: Choice[] = [];
  readonly refusals: { readonly keyword: string; readonly node: Node }[] = [];
  conditional?: { readonly test: Node; readonly then?: Node; readonly otherwise?: Node };

  properties: ReadonlyMap<string, Node> = new Map();
  required: readonly string[] = [];
  patternProperties: readonly (readonly [RegExp, Node])[] = [];
  additionalProperties?: Node;
  unevaluatedProperties?: Node;
  propertyNames?: Node;
  refusesUndefinedProperties = false;
  readonly dependencies: Dependency[] = [];
  readonly dependentSchemas: (readonly [string, Node])[] = [];

  prefixItems: readonly Node[] = [];
  items?: Node;
  unevaluatedItems?: Node;
  contains?: {
    readonly node: Node;
    readonly least: number;
    readonly most: number;
    readonly evaluates: boolean;
  };

  constructor(readonly location: Location) {}
}

function present(nodes: readonly (Node | string | undefined)[]): Node[] {
  return nodes.filter((node) => node instanceof Node);
}

/** The subschemas that every passing value passes too. */
export function conjunctsOf(node: Node): Node[] {
  return [...node.references, ...node.allOf];
}

/** The subschemas that judge the value itself. */
export function partsInPlace(node: Node): Node[] {
  const { conditional } = node;
  return present([
    ...conjunctsOf(node),
    ...node.choices.flatMap(({ branches }) => branches),
    ...node.refusals.map((refusal) => refusal.node),
    ...[conditional?.test, conditional?.then, conditional?.otherwise],
    ...node.dependentSchemas.map(([, dependent]) => dependent),
  ]);
}

/** The subschemas that judge what the value holds. */
function partsBelow(node: Node): Node[] {
  return present([
    ...node.properties.values(),
    ...node.patternProperties.map(([, matching]) => matching),
    ...[node.additionalProperties, node.unevaluatedProperties, node.propertyNames],
    ...node.prefixItems,
    ...[node.items, node.unevaluatedItems, node.contains?.node],
  ]);
}

export function partsOf(node: Node): Node[] {
  return [...partsInPlace(node), ...partsBelow(node)];
}

/** Every node that `start` leads to by `next`, itself first. */
export function reach(start: Node, next: (node: Node) => readonly Node[] = partsOf): Node[] {
  const found = new Set([start]);
  for (const node of found) for (const part of next(node)) found.add(part);
  return [...found];
}

/** Keeps a function's answer for each node, since many ways can lead to the same one. */
export function remembering<Result>(work: (node: Node) => Result): (node: Node) => Result {
  const answers = new WeakMap<Node, Result>();
  return (node) => {
    if (!answers.has(node)) answers.set(node, work(node));
    return answers.get(node) as Result;
  };
}
