import type { Node } from '../graph/node';

/** The index of a key, a test or a message among the values that go with the rewritten schemas. */
export type Value = number;

export interface Rule {
  readonly test: Value;
  readonly report: Value;
}

export interface Member {
  readonly key: Value;
  readonly schema?: Rewritten;
  /** The report for a member that must be there. */
  readonly missing?: Value;
}

/**
 * A schema as Ajv gets it: plain JSON that holds nothing of the user's, only structure and
 * `Value`s. So no text of theirs enters the code, and equal JSON always compiles to equal code.
 * The keywords apply in this order.
 */
export interface Rewritten {
  /** The index of the schema that judges this value, as a function of its own. */
  readonly call?: number;
  readonly assert?: readonly Rule[];
  /** The user's checks. Where `test` is true, `check` would pass. */
  readonly consult?: readonly { test: Value; check: Value; mayRepeat: Value }[];
  readonly allOf?: readonly Rewritten[];
  /** Each applies only where those before it passed. */
  readonly stages?: readonly Rewritten[];
  readonly when?: readonly { test: Value; schema: Rewritten }[];
  readonly choice?: {
    readonly chooser: Value;
    readonly branches: readonly Rewritten[];
    /** The report for more than one passing branch, where that is a failure. */
    readonly several?: Value;
  };
  readonly not?: { readonly attempt: Rewritten };
  /** The report of `not`. */
  readonly refusal?: Value;
  readonly if?: { test: Rewritten; then: Rewritten; otherwise: Rewritten };
  readonly members?: { readonly read: Value; readonly list: readonly Member[] };
  readonly keys?: {
    readonly ifUndefined?: Value;
    readonly names?: { readonly schema: Rewritten; readonly report: Value };
    readonly patterns: readonly { pattern: Value; schema: Rewritten }[];
    readonly additional?: { readonly named: Value; readonly schema: Rewritten };
  };
  readonly items?: {
    readonly prefix: readonly Rewritten[];
    readonly others?: Rewritten;
    /** An item of `prefix` that is not there is judged as `undefined`. */
    readonly seesPastTheEnd: boolean;
  };
  readonly contains?: {
    readonly schema: Rewritten;
    readonly least: Value;
    readonly most: Value;
    readonly tooFew: Value;
    readonly tooMany: Value;
    readonly evaluates: boolean;
  };
  readonly unevaluated?: {
    readonly schema: Rewritten;
    readonly isObject: Value;
    readonly properties?: Rewritten;
    readonly items?: Rewritten;
  };
  /** At the top of a function: it adds to its caller's record of evaluated keys. */
  readonly sharesEvaluated?: Rewritten;
  readonly reword?: { readonly message: Value; readonly schema: Rewritten };
}

/** What each part of the rewrite can ask of the whole. */
export interface Rewriter {
  add(value: unknown): Value;
  /** A subschema for the same value. */
  inPlace(node: Node): Rewritten;
  /** A subschema for a property, an item or a key. */
  below(node: Node): Rewritten;
  /** The value is a list of arguments, whose items may be left out as properties may. */
  readonly isArgumentList: boolean;
}
