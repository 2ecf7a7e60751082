// What a Standard Schema answers. Each file beside this one gets that answer from one library.

export interface StandardIssue {
  readonly message: unknown;
  readonly path?: Iterable<unknown>;
  /** The library's own issue, where this one was made from it. */
  readonly madeFrom?: object;
}

export interface StandardResult {
  readonly value?: unknown;
  readonly issues?: ArrayLike<StandardIssue>;
}

export interface StandardSchema {
  readonly '~standard': { readonly vendor?: unknown; validate(value: unknown): unknown };
}

/** Gives a `StandardResult` or a promise of one, if the library keeps to the protocol. */
export type Validate = (value: unknown, mayAwait?: boolean) => unknown;
