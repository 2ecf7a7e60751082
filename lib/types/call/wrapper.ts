import type { SlotTerms, WithoutLast } from './last';
import type { Async, KeepsAsync } from './modes/async';
import type { Direct, KeepsArguments, ListsOf } from './modes/direct';
import type { Dual } from './modes/dual';
import type { Constructors, Statics } from './overloads';
import type { Delivered, Narrowest, Returned, Settled } from './result';
import type { HasUntypedOptions, Terms } from './terms';

type InMode<T extends Terms, F, OwnThis, This, Own extends unknown[], Result> = [
  T['type'],
] extends ['async']
  ? KeepsAsync<T, F, Own, Result> extends true
    ? F
    : Async<T, F, This, Result, Own>
  : [T['type']] extends ['dual']
    ? Dual<T, This, Own, Delivered<Settled<Result, T>, T>> & Statics<F>
    : Direct<T, F, OwnThis, This, Own, Result, Returned<Result, T>>;

/**
 * What `create` returns for the body `F`. The compiler cannot see into the tuples, and so infers
 * nothing from where the wrapper is put.
 */
export type Wrapper<T extends Terms, F> =
  HasUntypedOptions<T> extends true
    ? [F][T extends unknown ? 0 : never]
    : [
        unknown extends F
          ? InMode<T, unknown, unknown, Narrowest<unknown, T['context']>, unknown[], unknown>
          : F extends (this: infer This, ...args: infer Own) => infer Result
            ? T['last'] extends readonly []
              ? InMode<T, F, This, Narrowest<This, T['context']>, Own, Result>
              : InMode<
                  SlotTerms<T>,
                  F,
                  This,
                  Narrowest<This, T['context']>,
                  WithoutLast<T, Own>,
                  Result
                >
            : F extends new (...args: infer Own) => infer Instance
              ? KeepsArguments<T, Own> extends true
                ? F
                : Constructors<ListsOf<T, Own>, Instance> & Statics<F>
              : F,
      ][F extends unknown ? 0 : never];
