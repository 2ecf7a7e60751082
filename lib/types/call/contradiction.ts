// Judges the overloads of a declared type one at a time, as calls of the wrapper.
import type { Defined, Identical, IsBelow } from '../helpers';
import type { Call, CallsOf, HasUnreadOverloads } from './overloads';
import type { NamesOf } from './slots';
import type { Terms } from './terms';

/** Each list that a call can have: `[a, b?]` stands for `[a]` and `[a, b]`. */
type EachLength<List extends unknown[], Before extends unknown[] = []> = List extends [
  infer First,
  ...infer Others,
]
  ? EachLength<Others, [...Before, First]>
  : '0' extends keyof List
    ? List extends [unknown?, ...infer Others]
      ? Before | EachLength<Others, [...Before, Defined<List[0]>]>
      : never
    : [...Before, ...List];

/** A declared type may be narrower than the wrapper's, as an overload's may, or wider. */
type Overlaps<Declared, Own> = true extends
  | ([Declared] extends [Own] ? true : false)
  | (Own extends Declared ? true : false)
  | Identical<Own, never>
  ? true
  : false;

/** A declared `void` ignores any result. */
type ResultsOverlap<Declared, Own> = [Declared, Own] extends [
  Promise<infer One>,
  Promise<infer Other>,
]
  ? Overlaps<One, Other>
  : Identical<Declared, void> extends true
    ? true
    : Overlaps<Declared, Own>;

type Callback<Values extends unknown[]> = (error: never, ...values: Values) => unknown;

type ValuesOverlap<Declared extends unknown[], Own extends unknown[]> = false extends {
  [Index in keyof Declared]-?: Index extends keyof Own
    ? Overlaps<Defined<Declared[Index]>, Defined<Own[Index]>>
    : true;
}[number]
  ? false
  : true;

type FitsWithCallback<Before, Values extends unknown[], Own> = Own extends [
  ...infer OwnBefore,
  infer Last,
]
  ? [Before, Defined<Last>] extends [OwnBefore, Callback<infer OwnValues>]
    ? ValuesOverlap<Values, OwnValues>
    : false
  : false;

type StartsWith<List, Own extends unknown[], Shape = NamesOf<Own>> = Shape extends unknown[]
  ? List extends [...{ [Index in keyof Shape]: Own[Index & keyof Own] }, ...unknown[]]
    ? true
    : false
  : never;

/** Arguments past the last slot pass through, unless `max` or a callback forbids it. */
type FitsWithExtra<T extends Terms, List, Own extends unknown[]> = true extends
  | IsBelow<NamesOf<Own>, T['validate']>
  | (T['max'] extends unknown[] ? true : never)
  | (T['type'] extends 'async' ? true : never)
  ? false
  : StartsWith<List, Own>;

type ListFits<T extends Terms, List extends unknown[], Own extends unknown[]> = List extends Own
  ? true
  : [T['type'], List] extends ['async' | 'dual', [...infer Before, infer Last]]
    ? [Defined<Last>] extends [Callback<infer Values>]
      ? FitsWithCallback<Before, Values, Own>
      : FitsWithExtra<T, List, Own>
    : FitsWithExtra<T, List, Own>;

/** A list without end cannot be laid beside the slots, so the compiler's own rule judges it. */
type ParametersFit<T extends Terms, List extends unknown[], Own extends unknown[]> = [
  number,
  (...args: Own) => void,
] extends [List['length'], (...args: List) => void]
  ? true
  : ListFits<T, List, Own>;

/** Those of the wrapper's signatures `Own` that allow a call. */
type Allowing<T extends Terms, List extends unknown[], Result, Own> = Own extends Call
  ? [
      ParametersFit<T, List, Own['parameters']>,
      ResultsOverlap<Result, Own['result']>,
    ] extends true[]
    ? Own
    : never
  : never;

type IsRefused<T extends Terms, Lists, Result, Own> = Lists extends unknown[]
  ? [Allowing<T, Lists, Result, Own>] extends [never]
    ? true
    : false
  : never;

/**
 * The overloads of `Declared` that allow a call which no signature of the wrapper `W` does. A list
 * that the compiler is still inferring reads as `unknown[]`, and contradicts nothing.
 */
export type Contradicted<T extends Terms, Declared, W, One = CallsOf<Declared>> =
  HasUnreadOverloads<W> extends true
    ? never
    : One extends Call
      ? unknown[] extends One['parameters']
        ? never
        : true extends IsRefused<T, EachLength<One['parameters']>, One['result'], CallsOf<W>>
          ? One
          : never
      : never;
