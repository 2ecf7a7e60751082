import type { PassedArgument, BodyArgument } from './argument';
import type { BeforeCallback, BodyCallback, IsOptionalCallback } from './callback';
import type { Output, ResultHint, Returnable } from './result';
import type { ArgumentTerms, Terms } from './terms';

/** A function type that has a `this` parameter only where there is something to say of it. */
export type Signature<This, Parameters extends unknown[], Result> = unknown extends This
  ? (...args: Parameters) => Result
  : (this: This, ...args: Parameters) => Result;

/** What the body gets in each slot of `Shape`, which is any tuple of the right length. */
type Slots<T extends ArgumentTerms, Shape> = {
  -readonly [Index in keyof Shape]: Index extends keyof T['validate']
    ? BodyArgument<T['validate'][Index], T['deepDefaults']>
    : PassedArgument<T['rest'], T['deepDefaults']>;
} extends infer List extends unknown[]
  ? List
  : never;

type LastValues<List, Deep> = {
  -readonly [Index in keyof List]: BodyArgument<List[Index], Deep>;
} extends infer Values extends unknown[]
  ? Values
  : never;

/** What the body gets after the slots, before any callback. */
export type Extra<T extends ArgumentTerms> = T['last'] extends readonly []
  ? PassedArgument<T['rest'], T['deepDefaults']>[]
  : [
      ...PassedArgument<T['rest'], T['deepDefaults']>[],
      ...LastValues<T['last'], T['deepDefaults']>,
    ];

/** The placed arguments without the callback, as the body and the conditions get them. */
export type Placed<T extends ArgumentTerms> = [
  ...Slots<T, T['type'] extends 'async' ? BeforeCallback<T> : T['validate']>,
  ...Extra<T>,
];

export type CallbackAfter<T extends Terms, Before extends unknown[]> =
  IsOptionalCallback<T, Before['length']> extends true
    ? BodyCallback<T> | undefined
    : BodyCallback<T>;

export type BodyParameters<T extends Terms, Own = []> = T['type'] extends 'async'
  ? BeforeCallback<T, Own> extends infer Before extends unknown[]
    ? [
        ...Slots<T, Before>,
        ...(unknown extends T['rest'] ? [] : Extra<T>),
        callback: CallbackAfter<T, Before>,
      ]
    : never
  : Placed<T>;

/** The body that the options describe. */
export type DescribedBody<T extends Terms> = unknown extends T['context']
  ? (...args: BodyParameters<T>) => Returnable<T, never>
  : (this: Output<T['context']>, ...args: BodyParameters<T>) => Returnable<T, never>;

/** It types what a body leaves without an annotation. No body has to be assignable to it. */
export type BodyHint<T extends Terms> = unknown extends T['context']
  ? (...args: BodyParameters<T>) => ResultHint<T>
  : (this: Output<T['context']>, ...args: BodyParameters<T>) => ResultHint<T>;

/** The function that a schema's `signature` describes. It has no parameter past those. */
export type BodyOf<T extends Terms> = Signature<
  Output<T['context']>,
  T['type'] extends 'async'
    ? BodyParameters<T>
    : [T['validate'], unknown] extends [readonly [], T['rest']]
      ? // eslint-disable-next-line @typescript-eslint/no-explicit-any -- An editor would show the name `Unchecked`.
        any[]
      : unknown extends T['rest']
        ? Slots<T, T['validate']>
        : Placed<T>,
  T['type'] extends undefined ? Returnable<Omit<T, 'type'> & { type: 'basic' }> : Returnable<T>
>;
