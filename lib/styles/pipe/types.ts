import type { QualifyError } from '../../errors/qualify-error';
import type { Schema } from '../../types/options';
import type { Wrappable } from '../function-types';

/** Wraps the function that it is given. */
export type Step = <Body extends Wrappable>(body: Body) => Body;

/** A schema for each argument, or one for the whole list as an array. */
export type InSchema = readonly Schema[] | Schema;

/** What is needed of an Ajv instance. */
export interface Compiler {
  compile(schema: never): (value: unknown) => unknown;
}

export interface Options {
  /** Compiles the JSON Schemas, with its own keywords, formats and options. */
  readonly ajv?: Compiler | undefined;
  /** Gets each failure in place of the caller. When it returns, the call goes on. */
  readonly onError?: ((error: QualifyError) => unknown) | undefined;
  /** `true` skips the checks. Left out, the root's setting decides. */
  readonly disabled?: boolean | undefined;
}

/** The steps. None of them needs `this`. */
export interface Steps {
  /**
   * Checks the arguments.
   *
   * @example
   * const greet = inSchema([{ type: 'string' }])((name) => `Hello, ${name}`);
   */
  readonly inSchema: (schema: InSchema) => Step;
  /**
   * Checks the result, or what an `async` function resolves to.
   *
   * @example
   * const add = outSchema({ type: 'number', minimum: 12 })((x, y) => x + y);
   */
  readonly outSchema: (schema: Schema) => Step;
  /**
   * Checks `this`.
   *
   * @example
   * const size = contextSchema({ required: ['items'] })(function () { return this.items.length; });
   */
  readonly contextSchema: (schema: Schema) => Step;
  /**
   * The three other steps in one. `undefined` leaves that part unchecked.
   *
   * @example
   * const half = funcSchema([{ type: 'integer' }], { type: 'number' })((n) => n / 2);
   */
  readonly funcSchema: (input?: InSchema, output?: Schema, context?: Schema) => Step;
}

/** Steps with settings of their own. */
export interface FunctionSignatures extends Steps {
  /** Turns the checks off or on, for the functions that are already wrapped too. */
  disabled: boolean;
}

export interface Pipe extends Steps {
  /**
   * Makes steps with settings of their own.
   *
   * @example
   * const signatures = new FunctionSignatures({ onError: (error) => log(error.message) });
   */
  new (options?: Options): FunctionSignatures;
  readonly prototype: FunctionSignatures;
  /** The class itself, for `const { FunctionSignatures } = require('qualify/pipe')`. */
  readonly FunctionSignatures: Pipe;
}
