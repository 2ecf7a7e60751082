import type { Callable, Identical } from '../helpers';
import type { Signature } from './body';

/**
 * A signature for each list, followed by `Last`. One signature over a union of lists would not do:
 * a callback beside an `unknown` slot would lose the types of its parameters.
 */
export type Overloads<All, This, Result, Last extends unknown[] = []> = All extends [
  unknown[],
  ...infer Others,
]
  ? Signature<This, [...All[0], ...Last], Result> & Overloads<Others, This, Result, Last>
  : unknown;

export type Constructors<All, Instance> = All extends [
  infer List extends unknown[],
  ...infer Others,
]
  ? (new (...args: List) => Instance) & Constructors<Others, Instance>
  : unknown;

/** The members of a function or a class, without its signatures. */
export type Statics<F> = keyof F extends never ? unknown : { [Key in keyof F]: F[Key] };

/** One signature of a function. */
export interface Call<Parameters = unknown[], Result = unknown> {
  parameters: Parameters;
  result: Result;
}

/** The last ten signatures. The compiler repeats the first where there are fewer. */
type LastCalls<F> = F extends
  | {
      (...args: infer P0): infer R0;
      (...args: infer P1): infer R1;
      (...args: infer P2): infer R2;
      (...args: infer P3): infer R3;
      (...args: infer P4): infer R4;
      (...args: infer P5): infer R5;
      (...args: infer P6): infer R6;
      (...args: infer P7): infer R7;
      (...args: infer P8): infer R8;
      (...args: infer P9): infer R9;
    }
  | Callable
  ? [
      Call<P0, R0>,
      Call<P1, R1>,
      Call<P2, R2>,
      Call<P3, R3>,
      Call<P4, R4>,
      Call<P5, R5>,
      Call<P6, R6>,
      Call<P7, R7>,
      Call<P8, R8>,
      Call<P9, R9>,
    ]
  : never;

/** The signatures of `F`, as a union. */
export type CallsOf<F> = LastCalls<F>[number];

/** Whether `F` may have more signatures than `CallsOf` reads. */
export type HasUnreadOverloads<F> =
  LastCalls<F> extends [infer First, infer Second, ...unknown[]]
    ? Identical<First, Second> extends true
      ? false
      : true
    : false;
