import type { Callable, AnyAsUnknown } from '../helpers';
import type { ListIn } from './view';

/**
 * The type of each name given to `define`. A name that is not listed here is `unknown`.
 *
 * @example
 * declare module 'qualify' {
 *   interface Definitions {
 *     user: { id: number; name: string };
 *   }
 * }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Users add the members.
export interface Definitions {}

export interface Scalars {
  string: string;
  number: number;
  integer: number;
  boolean: boolean;
}

interface BuiltIn<V> extends Scalars {
  // `Record<string, unknown>` would refuse every interface.
  object: object;
  plain: object;
  array: ListIn<V, unknown[]>;
  null: null;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- An editor would show the name `Unchecked`.
  function: 'loose' extends V ? Callable : (...args: any[]) => unknown;
  date: Date;
  regexp: RegExp;
  bigint: bigint;
  symbol: symbol;
  undefined: undefined;
  any: unknown;
  // A user's own definition of this name wins.
  infinity: 'infinity' extends keyof Definitions ? DefinedType<'infinity'> : number;
}

export type BuiltInName = keyof BuiltIn<never>;

type IsBalanced<Text> = Text extends `${infer Before}(${infer Inside})${infer After}`
  ? IsBalanced<`${Before}${Inside}${After}`>
  : Text extends `${string}(${string}`
    ? false
    : true;

/** Cuts at each `|` that is outside parentheses. */
type Parts<Text extends string, Start extends string = ''> = Text extends `${infer A}|${infer B}`
  ? IsBalanced<`${Start}${A}`> extends true
    ? `${Start}${A}` | Parts<B>
    : Parts<B, `${Start}${A}|`>
  : `${Start}${Text}`;

/** The union of what a type name allows: bare names, and `[items]` for an array. */
export type Alternatives<Text extends string, Part = Parts<Text>> = Part extends ` ${infer Trimmed}`
  ? Alternatives<Trimmed>
  : Part extends `${infer Trimmed} `
    ? Alternatives<Trimmed>
    : Part extends `${infer Before}?`
      ? Alternatives<Before> | 'undefined'
      : Part extends `${infer Items}[]`
        ? [Items]
        : Part extends `(${infer Inside})`
          ? Alternatives<Inside>
          : Part;

type AlternativeType<One, V> = One extends [infer Items extends string]
  ? ListIn<V, NamedType<Items, V>[]>
  : One extends BuiltInName
    ? BuiltIn<V>[One]
    : DefinedType<One>;

export type DefinedType<Name> = Name extends keyof Definitions
  ? AnyAsUnknown<Definitions[Name]>
  : unknown;

/** The type of `'string'`, `'user[]'`, `'(string|null)[]?'` and the like. */
export type NamedType<Name extends string, V> = Name extends BuiltInName
  ? BuiltIn<V>[Name]
  : AlternativeType<Alternatives<Name>, V>;

type AllowsUndefined<One> = One extends keyof Definitions
  ? undefined extends Definitions[One]
    ? true
    : never
  : One extends 'undefined'
    ? true
    : never;

export type NameIsRequired<Name extends string> = string extends Name
  ? false
  : true extends AllowsUndefined<Alternatives<Name>>
    ? false
    : true;
