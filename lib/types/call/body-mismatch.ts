import type { Count, Defined } from '../helpers';
import type { WholeValue } from '../schema/infer';
import type { Loose } from '../schema/view';
import type { AgreedParameters, AgreedThis } from './annotations';
import type { Complaint, Mismatch } from './mismatch';
import type { IsUnknownResult, Produced, Settled } from './result';
import type { Terms } from './terms';

/** Names an argument as the messages at run time do, counting from 1. */
type Position<Index> = Index extends `${infer Before extends number}`
  ? Count<Before> extends infer Items extends unknown[]
    ? `argument ${[...Items, 0]['length'] & number}`
    : 'an argument'
  : 'each further argument';

/** The blame goes to the property that would make the annotation a narrower one. */
type ParameterMismatch<Own, Agreed, Subject extends string> = [Agreed] extends [Own]
  ? never
  : Mismatch<Defined<Own>, Agreed, Subject>;

type ParameterMismatches<
  T extends Terms,
  Own extends unknown[],
  Agreed = AgreedParameters<T, Own>,
> = {
  [Index in keyof Own]-?: ParameterMismatch<
    Own[Index],
    Agreed[Index & keyof Agreed],
    Position<Index>
  >;
}[number];

type ItemOf<Source> = Source extends Iterator<infer Item> | AsyncIterator<infer Item>
  ? Item
  : never;

type ResultMismatch<T extends Terms, Result> =
  true extends IsUnknownResult<Result, T>
    ? never
    : unknown extends T['yields']
      ? Mismatch<T['type'] extends 'basic' ? Result : Awaited<Result>, Produced<T>, 'result'>
      : [ItemOf<Settled<Result, T>>] extends [never]
        ? Complaint<'result must be', Produced<T>>
        : Mismatch<
            ItemOf<Settled<Result, T>>,
            WholeValue<T['yields'], 'input', Loose>,
            'each item'
          >;

/** Where the body `F` contradicts the schemas, or `never`. */
export type Mismatches<T extends Terms, F> = F extends (
  this: infer This,
  ...args: infer Own
) => infer Result
  ? | ParameterMismatch<This, AgreedThis<This, T['context']>, 'this'>
    | ParameterMismatches<T, Own>
    | ResultMismatch<T, Result>
  : F extends abstract new (...args: infer Own) => unknown
    ? ParameterMismatches<T, Own>
    : never;
