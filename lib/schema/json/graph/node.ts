import type { RawIssue } from '../../../errors/issue';
import { present } from '../../../support/collections';
import type { Check } from '../../check';
import type { Environment } from '../../environment';
import type { ValueType } from '../../value-types';
import type { Assertion, UserCheck } from '../keywords/assertion';
import type { Members } from '../keywords/keyword';
import type { Location } from '../read/document';

/** `anyOf`, `oneOf`, a `type` list that holds names or schemas, or a type name with `|`. */
export interface Choice {
  readonly keyword: 'anyOf' | 'oneOf' | 'type';
  readonly branches: readonly Node[];
  /** The branch that OpenAPI's tag names. Each other branch fails on it, so this is only a shortcut. */
  readonly discriminator?: {
    readonly key: string;
    /** Indexes into `branches`. */
    readonly byTag: ReadonlyMap<unknown, number>;
    /** The index for a value with any other tag, or none. It is -1 where no branch takes those. */
    readonly fallback: number;
  };
  /** A type name tells its branches apart by type alone, and has words of its own. */
  readonly typeName?: {
    readonly text: string;
    /** The issue of a value that has the type of no branch. */
    readonly wrongType: (value: unknown) => RawIssue;
    /** The types of each branch, where it says. */
    readonly types: readonly (readonly ValueType[] | undefined)[];
  };
}

/** Properties that an object must have once it has `key`. */
export interface Dependency {
  readonly keyword: string;
  readonly key: string;
  readonly names: readonly string[];
}

export interface Contains {
  readonly node: Node;
  readonly least: number;
  readonly most: number;
  /** Whether the items that match count for `unevaluatedItems`. */
  readonly evaluates: boolean;
}

/** What the members of a Set, or the keys and values of a Map, must be. */
export interface Collection {
  readonly kind: 'set' | 'map';
  readonly keys?: Node;
  readonly values?: Node;
  readonly contains?: Contains;
}

/** What is true of a node with all that it leads to. traits.ts works these out. */
export interface Traits {
  /** It has only type checks and assertions, and none that reads the parts of a value. */
  readonly isLeaf: boolean;
  /** It leads to a cycle, so only the value limits how deep a check goes. */
  readonly isRecursive: boolean;
  /** The work for one value has no small bound: it is recursive, has a loop, or is very large. */
  readonly isUnbounded: boolean;
  readonly runsUserCode: boolean;
  readonly hasSignature: boolean;
  /** How many subschemas it would have if each reference were written out. */
  readonly size: number;
}

export type ErrorMessage = string | ((value: unknown) => unknown);

const NONE: readonly never[] = [];
const NO_PROPERTIES: ReadonlyMap<string, Node> = new Map();
const NO_ANNOTATIONS: Members = {};

const LEAF: Traits = {
  isLeaf: true,
  isRecursive: false,
  isUnbounded: false,
  runsUserCode: false,
  hasSignature: false,
  size: 1,
};

/** The part of a node that describes its schema. No judge needs to understand any of this. */
class Description {
  /** The kind of schema that it was written as. */
  kind: 'json' | 'type-name' | 'presence' | 'class' | 'check' = 'json';
  /** What it says in so many words about being left out. */
  presence?: 'required' | 'optional';
  /** It makes a slot required, but not a property: it is `false`, or has a `required` list. */
  impliesRequired = false;
  isTypeBox = false;
  /** For the kind `check`: the predicate or Standard Schema. */
  check?: Check;
  /** What `type` or `instanceof` allows. */
  types?: readonly ValueType[];
  /** What `const` or `enum` allows. */
  constants?: readonly unknown[];
  default?: unknown;
  makeDefault?: () => unknown;
  /** The key that a primitive argument stands for. */
  shorthand?: string;
  errorMessage?: ErrorMessage;
  signature?: object;
  /** `description`, `readOnly` and the other keywords that rule no value out. */
  annotations = NO_ANNOTATIONS;
  /** What it asks of the object that has it as a property. That object's node gets it too. */
  requires?: string | Node;
  traits = LEAF;

  constructor(readonly location: Location) {}
}

/**
 * A schema of any draft or kind in one form, with its references followed. Nodes form a graph,
 * which is cyclic for a recursive schema, and never change once it is built. The fields below are
 * what a value must meet, in the order in which the interpreter asks.
 */
export class Node extends Description {
  /** `optional()` or a type name with `?`: nothing else in it sees `undefined`. */
  skipsUndefined = false;
  /** Where one of these fails, nothing more is asked of the value. */
  typeChecks: readonly Assertion[] = NONE;
  /** The assertions that have `isFarPast`: its own, and then those of its conjuncts. */
  sizeLimits: readonly Assertion[] = NONE;
  assertions: readonly Assertion[] = NONE;
  userChecks: readonly UserCheck[] = NONE;

  /** What `$ref` or a name leads to, or what `optional()` holds. Defaults are sought there. */
  references: readonly Node[] = NONE;
  allOf: readonly Node[] = NONE;
  choices: readonly Choice[] = NONE;
  /** `not` and `disallow`. */
  negations: readonly { readonly keyword: string; readonly node: Node }[] = NONE;
  conditional?: { readonly test: Node; readonly then?: Node; readonly otherwise?: Node };

  properties = NO_PROPERTIES;
  required: readonly string[] = NONE;
  refusesUndefinedProperties = false;
  propertyNames?: Node;
  patternProperties: readonly (readonly [RegExp, Node])[] = NONE;
  additionalProperties?: Node;
  dependencies: readonly Dependency[] = NONE;
  dependentSchemas: readonly (readonly [string, Node])[] = NONE;

  prefixItems: readonly Node[] = NONE;
  items?: Node;
  contains?: Contains;
  /** The sizes of these and of bytes, and the bounds of a date, are assertions of their `family`. */
  collection?: Collection;

  unevaluatedProperties?: Node;
  unevaluatedItems?: Node;
  /** TypeBox's `Refine`, which sees only a value that has passed all else. */
  refinements: readonly UserCheck[] = NONE;
}

export type Constraint = Exclude<keyof Node, keyof Description>;

// The fields of `Description` come first.
const CONSTRAINTS = Object.keys(new Node(undefined as never)).slice(
  Object.keys(new Description(undefined as never)).length,
) as Constraint[];

/** What a node asks of a value without a subschema or a user's check. */
export const OWN_CONSTRAINTS: readonly Constraint[] = [
  'skipsUndefined',
  'typeChecks',
  'sizeLimits',
  'assertions',
];

/** What most schemas ask for, and every fast judge understands. */
export const COMMON_CONSTRAINTS: readonly Constraint[] = [
  ...OWN_CONSTRAINTS,
  'references',
  'allOf',
  'choices',
  'properties',
  'required',
  'additionalProperties',
  'items',
];

function isSet(field: Node[Constraint]): boolean {
  return Array.isArray(field) ? field.length > 0 : Boolean(field) && field !== NO_PROPERTIES;
}

/** Whether a node asks for nothing but these. So a field that is added later is never overlooked. */
export function asksOnlyFor(node: Node, understood: ReadonlySet<Constraint>): boolean {
  return CONSTRAINTS.every((field) => understood.has(field) || !isSet(node[field]));
}

export function environmentOf({ location }: Node): Environment {
  return location.resource.document.environment;
}

/** The schema `false`. */
export function isFalse(node: Node | undefined): boolean {
  return node?.location.schema === false;
}

/** For a fast judge. The bounds on size come straight after the type, so that nothing slow sees a huge value. */
export function ownTestsOf({ typeChecks, sizeLimits, assertions }: Node): Assertion[] {
  return [...new Set([...typeChecks, ...sizeLimits, ...assertions])];
}

/** The subschemas that every passing value passes too. */
export function conjunctsOf(node: Node): Node[] {
  return [...node.references, ...node.allOf];
}

export function branchesOf(node: Node): Node[] {
  return node.choices.flatMap(({ branches }) => branches);
}

/** `then` and `else`. */
export function outcomesOf({ conditional }: Node): Node[] {
  return present([conditional?.then, conditional?.otherwise]);
}

/** The subschemas that judge the value itself. */
export function partsInPlace(node: Node): Node[] {
  return present([
    ...conjunctsOf(node),
    ...branchesOf(node),
    ...node.negations.map((negation) => negation.node),
    node.conditional?.test,
    ...outcomesOf(node),
    ...node.dependentSchemas.map(([, dependent]) => dependent),
  ]);
}

/** The subschemas that judge any number of a value's keys or items. */
function partsInLoops(node: Node): Node[] {
  return present([
    ...node.patternProperties.map(([, matching]) => matching),
    node.additionalProperties,
    node.unevaluatedProperties,
    node.propertyNames,
    node.items,
    node.unevaluatedItems,
    node.contains?.node,
    node.collection?.keys,
    node.collection?.values,
    node.collection?.contains?.node,
  ]);
}

/** The subschemas that judge what the value holds. */
export function partsBelow(node: Node): Node[] {
  return [...node.properties.values(), ...node.prefixItems, ...partsInLoops(node)];
}

export function partsOf(node: Node): Node[] {
  return [...partsInPlace(node), ...partsBelow(node)];
}

/** Whether the node itself goes through all the keys or items of a value. */
export function hasLoop(node: Node): boolean {
  const readsParts = node.assertions.some((assertion) => assertion.readsParts);
  return readsParts || node.refusesUndefinedProperties || partsInLoops(node).length > 0;
}

/** Keeps a function's answer for each node, since many ways can lead to the same one. */
export function remembering<Result>(work: (node: Node) => Result): (node: Node) => Result {
  const answers = new WeakMap<Node, Result>();
  return (node) => {
    const known = answers.get(node);
    if (known !== undefined || answers.has(node)) return known as Result;
    const answer = work(node);
    answers.set(node, answer);
    return answer;
  };
}
