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

export type Statics<F> = keyof F extends never ? unknown : { [Key in keyof F]: F[Key] };
