// An annotation may be narrower than its schema, which assignability alone refuses.
import type { Branches } from '../helpers';
import type { WholeValue } from '../schema/infer';
import type { Narrows, BodyArgument } from './argument';
import type { BodyParameters, Signature } from './body';
import type { BeforeCallback, BodyCallback, CallbackFits } from './callback';
import type { IsUnknownResult, Output, Returnable } from './result';
import type { SchemaAt, Terms } from './terms';

type Agreed<Own, S, Deep> = Narrows<Own, S> extends true ? Own : BodyArgument<S, Deep>;

type AgreedList<T extends Terms, Own, CallbackIndex> = {
  [Index in keyof Own]: Index extends CallbackIndex
    ? CallbackFits<Own[Index], T> extends true
      ? Own[Index]
      : BodyCallback<T>
    : Agreed<Own[Index], SchemaAt<T, Index>, T['deepDefaults']>;
};

/** The body's parameters, with the schema's type in place of each one that is not narrower. */
export type AgreedParameters<T extends Terms, Own extends unknown[]> = (
  T['last'] extends Branches
    ? BodyParameters<T>
    : T['type'] extends 'async'
      ? [number, Own] extends [Own['length'], [...infer Before, infer Last]]
        ? [...AgreedList<T, Before, never>, ...AgreedList<T, [Last], '0'>]
        : AgreedList<T, Own, `${(BeforeCallback<T, Required<Own>> & unknown[])['length']}`>
      : AgreedList<T, Own, never>
) extends infer List extends unknown[]
  ? List
  : never;

export type AgreedThis<Own, S> = [Own] extends [WholeValue<S, 'output', 'loose' | 'readonly'>]
  ? Own
  : Output<S>;

/** The body `F` as the schemas would have it. One that agrees with them is assignable to this. */
export type AgreedBody<T extends Terms, F> = F extends (
  this: infer This,
  ...args: infer Own
) => infer Result
  ? Signature<
      AgreedThis<This, T['context']>,
      AgreedParameters<T, Own>,
      true extends IsUnknownResult<Result, T> ? unknown : Returnable<T>
    >
  : F extends abstract new (...args: infer Own) => unknown
    ? abstract new (...args: AgreedParameters<T, Own>) => unknown
    : never;
