import type { QualifyError } from '../errors/qualify-error';
import type { Qualify } from '../types/qualify';

export interface ArbitraryOptions<Strict extends boolean = true> {
  /** The `instance()` whose names and settings apply. The default is the root. */
  readonly instance?: { readonly schema: Qualify<Strict>['schema'] } | undefined;
}

/** An arbitrary of any version of fast-check, by `require` or by `import`. */
export interface AnyArbitrary {
  generate(...parameters: never): unknown;
  shrink(...parameters: never): unknown;
}

export interface CheckOptions {
  /** How many calls to make. The default is 100, or more where there are many boundaries. */
  readonly runs?: number | undefined;
  /** Repeats the calls of an earlier check. */
  readonly seed?: number | undefined;
  /** An arbitrary for any parameter that needs its own: the slots, then `rest`, then `last`. */
  readonly arbitraries?: readonly (AnyArbitrary | undefined)[] | undefined;
  /** An arbitrary for `this`. */
  readonly context?: AnyArbitrary | undefined;
  /** How many milliseconds a callback or a promise has to answer. The default is 1,000. */
  readonly timeout?: number | undefined;
}

export interface CheckResult {
  /** How many calls the function got. */
  runs: number;
  /** How many more its signature refused. */
  discarded: number;
}

/** What `check` rejects with, when it has found a call that fails. */
export interface Counterexample extends QualifyError {
  code: 'ERR_QUALIFY_COUNTEREXAMPLE';
  /** The smallest arguments that fail, without the callback. */
  args: unknown[];
  /** The option `seed` that repeats it. */
  seed: number;
  /** The failure, or what the function threw. */
  cause: unknown;
}
