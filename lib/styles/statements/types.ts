/** The statements. Each returns an object with all of them, so they chain. */
export interface Statements {
  /**
   * Fails at once unless `condition` is truthy.
   *
   * @example
   * Contract.expect(from <= to, 'from must not exceed to');
   */
  expect: (condition: unknown, message?: string) => Statements;
  /** Fails at once if `when` is truthy and `condition` is not. */
  expectWhen: (when: unknown, condition: unknown, message?: string) => Statements;
  /** Fails at once unless `value` is in `allowed`: an array, a `Set` or one value. */
  expectValue: (value: unknown, allowed: unknown, message?: string) => Statements;
  /** Fails at once unless `value` is a finite number. */
  expectNumber: (value: unknown, message?: string) => Statements;
  /** Fails at once unless `value` is a string. */
  expectString: (value: unknown, message?: string) => Statements;
  /** Fails at once unless `value` is an object or an array. */
  expectObject: (value: unknown, message?: string) => Statements;
  /** Fails at once unless `value` is a regular expression. */
  expectRegExp: (value: unknown, message?: string) => Statements;
  /**
   * Checks what the function around it returns from here on. The source must be instrumented.
   *
   * @example
   * Contract.guarantees((result: number) => result > 0, 'the result must be positive');
   */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the result's type is out of reach
  guarantees: (predicate: (result: any) => unknown, message?: string) => Statements;
  /** Guarantees a finite number. */
  guaranteesNumber: (message?: string) => Statements;
  /** Guarantees a string. */
  guaranteesString: (message?: string) => Statements;
  /** Guarantees an object or an array. */
  guaranteesObject: (message?: string) => Statements;
  /** Guarantees a regular expression. */
  guaranteesRegExp: (message?: string) => Statements;
}

/** The guarantees of one call. Only instrumented code uses it. */
export interface Frame extends Statements {
  check: { (): undefined; <Result>(result: Result): Result };
  hold: <Result>(result: Result) => Result;
}

export interface Contract extends Statements {
  /**
   * Rewrites JavaScript source so that its guarantees are checked. Every line keeps its number.
   *
   * @example
   * vm.runInNewContext(Contract.instrument(source), { Contract });
   */
  instrument: (source: string) => string;
  /** Instrumented code calls this before a function's first guarantee. */
  frame: (functionName: string) => Frame;
  /** The same object, for `const { Contract } = require('qualify/statements')`. */
  Contract: Contract;
}
