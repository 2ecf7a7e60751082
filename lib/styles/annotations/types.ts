import type { QualifyError } from '../../errors/qualify-error';
import type { Wrappable } from '../function-types';

/** Each parameter's name followed by its annotations: `['a', '@number', 'return', '@string']`. */
export type AnnotationList = readonly string[];

/** The same as an object: `{ names: ['a'], params: { a: ['@number'] }, retval: ['@string'] }`. */
export interface AnnotationTable {
  readonly names?: readonly string[] | null | undefined;
  readonly params?:
    Readonly<Record<string, readonly string[] | null | undefined>> | null | undefined;
  readonly retval?: readonly string[] | null | undefined;
}

type Explicit = AnnotationList | AnnotationTable;

/** One call signature for each function among the members, in order. */
type Overloads<Members extends readonly unknown[]> = Members extends readonly [
  infer First,
  ...infer Others,
]
  ? (First extends Wrappable ? First : unknown) & Overloads<Others>
  : Members extends readonly []
    ? unknown
    : (...args: unknown[]) => unknown;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- `unknown` would refuse `(n) => n > 0`
type Predicate = (value: any) => unknown;

export interface Annotations {
  /**
   * Wraps a function so that its annotations are checked: those in its comments, or those that are
   * given before it.
   *
   * @example
   * const add = contract(['a', '@number', 'b', '@number'], (a, b) => a + b);
   */
  contract: {
    <Body extends Wrappable>(body: Body): Body;
    <Body extends Wrappable>(annotations: Explicit, body: Body): Body;
  };
  /**
   * Calls the first function whose annotations accept the arguments.
   *
   * @example
   * const size = union(['text', '@string'], (text) => text.length, () => 0);
   */
  union: <Members extends readonly (Wrappable | Explicit)[]>(
    ...members: Members
  ) => Overloads<Members>;
  /**
   * Adds annotations, or replaces them, for the contracts that are made afterwards.
   *
   * @example
   * register('even', (value) => value % 2 === 0);
   */
  register: {
    (name: string, predicate: Predicate): void;
    (predicates: Readonly<Record<string, Predicate>>): void;
  };
  /** Whether a value is a wrapper or a union, from any of qualify's entries. */
  hasContract: (value: unknown) => boolean;
  /** Whether a name, with or without its `@`, is an annotation. */
  hasAnnotation: (name: string) => boolean;
  /** The root entry's `QualifyError`. */
  ContractError: typeof QualifyError;
}
