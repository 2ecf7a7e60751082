// What one installed copy of qualify tells another about its wrappers. The two may be of different
// versions, so a member may be added here as an optional one, and none may change or go.
import type { ErrorCode } from '../errors/codes';
import type { Issue } from '../errors/issue';
import type { Entry } from '../errors/stack';
import type { Callable } from '../support/values';
import type { Mode } from '../types/options';
import type { SignatureDescription } from '../types/signature-description';

/** What a wrapper is made of: one from `create`, a union, or what `invariant` made. */
export interface Wrapping {
  readonly mode: Mode;
  /** A union's body is its member with the most parameters. */
  readonly body: Callable;
  /** The functions that a union chooses from. */
  readonly members?: readonly Callable[] | undefined;
  /** Present where the wrapper has a signature of its own. */
  readonly contract?: ContractHandle | undefined;
}

/** In each method, `entry` is the public function below which an error's stack starts. */
export interface ContractHandle {
  readonly settings: {
    readonly onError: Callable | undefined;
    readonly showValues: boolean;
    readonly makeError?: Callable | undefined;
  };
  /** The wrapper is what an `'async'` one offers to `util.promisify`. */
  readonly isPromiseForm: boolean;
  describe(entry: Entry): SignatureDescription;
  prepare(entry: Entry): void;
  /** The callback of a call with these arguments, if it has one. */
  callbackIn(values: readonly unknown[]): Callable | undefined;
  /**
   * Runs the checks that come before the body, and reports none that blames the caller.
   * @param answers What those checks have answered on the generated path of the same copy.
   */
  probe(
    receiver: unknown,
    values: readonly unknown[],
    newTarget: unknown,
    entry: Entry,
    answers?: unknown,
  ): Probe;
}

/** A call that a union has offered to one member. */
export interface Probe {
  /** Why the member does not accept the call. Without one, the call is the member's to `finish`. */
  readonly failureCode: ErrorCode | undefined;
  /** The caller has given a callback. */
  readonly hasCallback: boolean;
  /** The caller has given none, and gets a promise under `promisify`. */
  readonly isPromisified?: boolean;
  /** The failure's message, without the function's name, and its issues. */
  explain(showValues: boolean): { readonly text: string; readonly errors: readonly Issue[] };
  finish(): unknown;
  /** Ends the call with the union's error, which goes where the member's failures go. */
  fail(error: unknown): unknown;
}
