import type { RawIssue } from '../errors/issue';

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** `undefined` is a pass, so that a passing check allocates nothing. */
export type Verdict =
  | undefined
  | { readonly kind: 'failed'; readonly issues: readonly RawIssue[] }
  /** A pass by a Standard Schema, whose output stands for the value from here on. */
  | { readonly kind: 'output'; readonly value: unknown };

/** The user's check returned a promise. Whoever gets this awaits it or marks it as handled. */
export interface Pending {
  readonly kind: 'pending';
  readonly promise: Promise<Verdict>;
}

/** Which way a value goes: into a function or out of it. OpenAPI's `readOnly` and `writeOnly` ask. */
export type Direction = 'input' | 'output';

export type Test = (value: unknown) => boolean;

/** Returns the value with its defaults. It never changes the value, and copies only at need. */
export interface Filler {
  (value: unknown): unknown;
  /** It has something to put in the place of `undefined`. */
  readonly fillsMissing: boolean;
  /** It may call a `makeDefault`, so a call must not fill one value twice. */
  readonly runsUserCode: boolean;
}

/**
 * A schema of any kind, once read. The fields are known when it is read. The methods may follow a
 * `$ref` to a name that is defined later, so they wait for the first call, remember their answer,
 * and may throw a `DefinitionFailure`.
 */
export interface Check {
  /** What was read: a private copy of a JSON Schema, or else the schema itself. */
  readonly schema: unknown;
  /** The types that it names at its top, without `undefined`; absent where it does not say. */
  readonly types: readonly string[] | undefined;
  /** It says in so many words that it may be left out: `'name?'` or `optional()`. */
  readonly saysOptional: boolean;
  /** It asks for a promise: `Promise`, or another class whose instances have `then`. */
  readonly expectsPromise: boolean;
  /** It is a Standard Schema, so `run` can give an output. */
  readonly transforms: boolean;
  /**
   * The user's own `signature` object of `{ type: 'function', signature }`. One behind a name that
   * is defined later is there once `prepare` has run.
   */
  readonly signature: object | undefined;

  /**
   * Judges any value, `undefined` too, as an argument. Each of the user's checks in it runs at most
   * once for each place in the value, and what one throws is thrown as it is.
   *
   * @param mayAwait The caller can wait, for a library that must be told so before it starts.
   */
  run(value: unknown, mayAwait?: boolean): Verdict | Pending;
  /** Under `qualify/strict`, throws now where it is unfit for a whole value, if that can be known yet. */
  inspect(): void;
  /** Follows every reference now, and throws for one that leads nowhere. It compiles nothing. */
  prepare(): void;
  /** Compiles now what it would compile once it is hot. */
  optimise(): void;
  /** A test that is true exactly when `run` passes. It runs no user check and needs no Ajv. */
  quickTest(): Test | undefined;
  /** Whether it makes a slot or a property required. A `default` is not taken into account. */
  isRequired(): boolean;
  /** The failure of a value that is left out, in the words of its `errorMessage` if it has one. */
  missing(): Verdict;
  /** Whether it has a `default` or `makeDefault` of its own, there or behind a `$ref` or a name. */
  hasDefault(): boolean;
  /**
   * How to expand an argument's `shorthand` and fill its defaults; absent where there is neither.
   *
   * @param isOptional What an `optional()` or `required()` around it says.
   */
  filler(deepDefaults: boolean, isOptional?: boolean): Filler | undefined;
  /** The same check by the rules for results, under which a JSON Schema refuses `undefined`. */
  forResult(): Check;
  /** The same check by the rules of the `args` option, for a list of arguments. */
  forArgumentList(): Check;
  /** The same check for values that go this way. As it is read, a check has no direction. */
  inDirection(direction: Direction): Check;
}
