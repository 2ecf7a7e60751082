import type { QualifyError } from '../../errors/qualify-error';

/** One thing that is wrong with a value, or with its schema. */
export interface Problem {
  /** Where it is in the value, such as `tags[1]`. A bad schema or function has none. */
  property?: string;
  message: string;
  /** Why a schema was invalid, where it is an object. */
  reason?: string;
}

export interface Validation {
  valid: boolean;
  errors: Problem[];
}

/** The options of qualify 0.0.5. Any other is ignored. */
export interface Options {
  /** Under `'async'` the last argument must be a callback, which gets failures as strings. */
  readonly type?: 'basic' | 'async' | 'promise' | undefined;
  /** `'right'` puts `undefined` in front of the arguments until there are `max` of them. */
  readonly defaults?: 'left' | 'right' | undefined;
  readonly min?: number | undefined;
  /** `0` sets no limit. */
  readonly max?: number | undefined;
  /** Sets `min` and `max`, unless it is `0`. */
  readonly length?: number | undefined;
  /** One JSON Schema for each argument. `undefined` leaves one unchecked. */
  readonly validate?: readonly (object | undefined)[] | undefined;
  /** A JSON Schema for the value that the body returns, under `'async'` too. */
  readonly returns?: object | undefined;
}

/** Padding moves arguments, and a failure that goes to the callback returns nothing. */
export type Wrapper<Given extends Options, This, Args extends unknown[], Result> = (
  this: This,
  ...args: Given extends { defaults: 'right' } ? (Args[number] | undefined)[] : Args
) => Given extends { type: 'async' } ? Result | undefined : Result;

export interface Legacy {
  /**
   * Wraps a function as qualify 0.0.5 did.
   *
   * @example
   * const add = create({ length: 2, validate: [{ type: 'number' }] }, (a, b) => a + b);
   */
  create: <const Given extends Options, This, Args extends unknown[], Result>(
    options: Given,
    body: (this: This, ...args: Args) => Result,
  ) => Wrapper<Given, This, Args, Result>;
  /** The same as `create`. */
  conform: Legacy['create'];
  /**
   * Checks a value. A bad schema is reported in the result, and is not thrown.
   *
   * @example
   * validate(1, { type: 'string' }).errors[0].message; // number value found, but a string is required
   */
  validate: (value: unknown, schema?: object) => Validation;
  /** Whether it is a function. As in 0.0.5, a falsy value is returned as it is. */
  isFunction: (value: unknown) => unknown;
  /** Whether it is an object or an array. As in 0.0.5, a falsy value is returned as it is. */
  isObject: (value: unknown) => unknown;
  QualifyError: typeof QualifyError;
}
