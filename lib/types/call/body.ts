import type { At, Callable, IsOverloaded } from '../helpers';
import type { Whole } from '../schema/infer';
import type { Narrows, Passed, Received } from './argument';
import type { BeforeCallback, BodyCallback, CallbackFits, IsOptionalCallback } from './callback';
import type { IsUnknownResult, Output, ResultHint, Returnable } from './result';
import type { ArgumentTerms, IsUnread, Terms } from './terms';

/** A function type that has a `this` parameter only where there is something to say of it. */
export type Signature<This, Parameters extends unknown[], Result> = unknown extends This
  ? (...args: Parameters) => Result
  : (this: This, ...args: Parameters) => Result;

/** What the body gets in each slot of `Shape`, which is any tuple of the right length. */
type Slots<T extends ArgumentTerms, Shape> = {
  -readonly [Index in keyof Shape]: Index extends keyof T['validate']
    ? Received<T['validate'][Index], T['deepDefaults']>
    : Passed<T['rest'], T['deepDefaults']>;
} extends infer List extends unknown[]
  ? List
  : never;

type Extra<T extends ArgumentTerms> = Passed<T['rest'], T['deepDefaults']>[];

/** The placed arguments without the callback, as the body and the conditions get them. */
export type Placed<T extends ArgumentTerms> = [
  ...Slots<T, T['type'] extends 'async' ? BeforeCallback<T> : T['validate']>,
  ...Extra<T>,
];

type CallbackAfter<T extends Terms, Before extends unknown[]> =
  IsOptionalCallback<At<T['validate'], Before['length']>> extends true
    ? BodyCallback<T> | undefined
    : BodyCallback<T>;

type BodyParameters<T extends Terms, Own = []> = T['type'] extends 'async'
  ? BeforeCallback<T, Own> extends infer Before extends unknown[]
    ? [
        ...Slots<T, Before>,
        ...(unknown extends T['rest'] ? [] : Extra<T>),
        callback: CallbackAfter<T, Before>,
      ]
    : never
  : Placed<T>;

/** The body that the options describe. */
type Described<T extends Terms> = unknown extends T['context']
  ? (...args: BodyParameters<T>) => Returnable<T, never>
  : (this: Output<T['context']>, ...args: BodyParameters<T>) => Returnable<T, never>;

/** It types what a body leaves without an annotation. No body has to be assignable to it. */
type Hint<T extends Terms> = unknown extends T['context']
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

type Agreed<Own, S, Deep> = Narrows<Own, S> extends true ? Own : Received<S, Deep>;

type AgreedList<T extends Terms, Own, CallbackIndex> = {
  [Index in keyof Own]: Index extends CallbackIndex
    ? CallbackFits<Own[Index], T> extends true
      ? Own[Index]
      : BodyCallback<T>
    : Index extends `${number}` & keyof T['validate']
      ? Agreed<Own[Index], T['validate'][Index], T['deepDefaults']>
      : Agreed<Own[Index], T['rest'], T['deepDefaults']>;
};

/** The body's parameters, with the schema's type in place of each one that is not narrower. */
type AgreedParameters<T extends Terms, Own extends unknown[]> = (
  T['type'] extends 'async'
    ? [number, Own] extends [Own['length'], [...infer Before, infer Last]]
      ? [...AgreedList<T, Before, never>, ...AgreedList<T, [Last], '0'>]
      : AgreedList<T, Own, `${(BeforeCallback<T, Required<Own>> & unknown[])['length']}`>
    : AgreedList<T, Own, never>
) extends infer List extends unknown[]
  ? List
  : never;

type AgreedThis<Own, S> = [Own] extends [Whole<S, 'output', 'loose'>] ? Own : Output<S>;

/**
 * What the body `F` must be. While its parameters are being typed, `F` is still its constraint.
 * After that, an annotation may be narrower than its schema, which assignability alone refuses.
 */
export type Expected<T extends Terms, F> =
  IsUnread<T> extends true
    ? Callable | ((...args: unknown[]) => unknown)
    : Callable extends F
      ? Callable | Hint<T>
      : F extends Described<T>
        ? unknown
        : IsOverloaded<F> extends true
          ? unknown
          : F extends (this: infer This, ...args: infer Own) => infer Result
            ? Signature<
                AgreedThis<This, T['context']>,
                AgreedParameters<T, Own>,
                true extends IsUnknownResult<Result, T> ? unknown : Returnable<T>
              >
            : F extends abstract new (...args: infer Own) => unknown
              ? abstract new (...args: AgreedParameters<T, Own>) => unknown
              : never;

interface Method<T extends Terms> {
  method(...args: BodyParameters<T>): Returnable<T>;
}

/**
 * What a decorated member must be. `Expected` cannot judge one that mentions `this` or its class's
 * type parameters; the compiler's own rule for methods can.
 */
export type ExpectedMember<T extends Terms, F> = Expected<T, F> | Method<T>['method'];
