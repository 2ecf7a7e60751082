import type { Wrappable } from '../function-types';

/** The properties that an object must have, each with its type. */
export interface Shape {
  readonly [property: string]: Type;
}

/** A type name, a predicate, a class, a shape, or a Standard Schema. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- A predicate may assume its input.
export type Type = string | ((value: any) => unknown) | Shape | object;

/**
 * The methods of a chain. After `install()`, tell TypeScript that every function has them:
 *
 * @example
 * declare global { interface Function extends Chainable {} }
 */
export interface Chainable {
  /** Checks the arguments, one type for each. `undefined` leaves one unchecked. */
  expects<Body>(this: Body, ...types: (Type | undefined)[]): Body & Chainable;
  /** Checks the result, or what an `async` function resolves to. */
  returns<Body>(this: Body, type: Type): Body & Chainable;
}

/** The type names of this entry. A wrapper keeps the meaning that a name had when it was made. */
export interface TypeTable {
  /**
   * Names a type, or replaces a name, a built-in one too. No other entry sees it.
   *
   * @example
   * Types.set('number', (value) => typeof value === 'number');
   */
  set: (name: string, type: Type) => void;
  /**
   * Names a type. A name that is taken is a definition error.
   *
   * @example
   * Types.add('positive', (value) => value > 0);
   */
  add: (name: string, type: Type) => void;
  /** The test that a name stands for, or `undefined` for an unknown name. */
  get: (name: string) => ((value: unknown) => unknown) | undefined;
}

/** The tests of the built-in types. `Types.set` does not change them. */
export interface Validators {
  /** A finite number. */
  isNumber: (value: unknown) => boolean;
  /** A finite number, whole or not. */
  isFloat: (value: unknown) => boolean;
  isInteger: (value: unknown) => boolean;
  isString: (value: unknown) => value is string;
  isFunction: (value: unknown) => value is (...args: never[]) => unknown;
  isArray: (value: unknown) => value is unknown[];
  /** A valid date. */
  isDate: (value: unknown) => boolean;
}

export interface Chain {
  /**
   * Wraps a function so that its arguments are checked, one type for each.
   *
   * @example
   * const sum = expects((a, b) => a + b, ['integer', 'float']).returns('float');
   */
  expects: <Body extends Wrappable>(
    body: Body,
    types: readonly (Type | undefined)[],
  ) => Body & Chainable;
  /**
   * Wraps a function so that its result is checked.
   *
   * @example
   * const origin = returns(() => ({ x: 0, y: 0 }), { x: 'float', y: 'float' });
   */
  returns: <Body extends Wrappable>(body: Body, type: Type) => Body & Chainable;
  /**
   * Gives every function `expects` and `returns`, through `Function.prototype`. Returns the undo.
   *
   * @example
   * const undo = install();
   * const double = function (n) { return n * 2; }.expects('float');
   */
  install: () => () => void;
  Types: TypeTable;
  Validator: Validators;
}
