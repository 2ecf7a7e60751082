import type { IsOverloaded, Unaliased } from '../../helpers';
import type {
  BeforeCallback,
  CallbackValues,
  CallerCallback,
  IsOptionalCallback,
} from '../callback';
import type { Overloads, Statics } from '../overloads';
import type { ExactLists, Lists } from '../placement';
import type { Delivered, HasNoResultSchema } from '../result';
import type { AfterFirst, Layout, LayoutOf, Named, NamesOf, OwnAt } from '../slots';
import type { Terms } from '../terms';
import type { LeavesArguments } from './direct';

type Promised<Values extends unknown[]> = Values extends [] ? Promise<void> : Promise<Values[0]>;

type PromiseForms<T extends Terms, This, L extends Layout, Min, OwnCallback> = Unaliased<
  Overloads<Lists<L, T['defaults'], Min>, This, Promised<CallbackValues<OwnCallback, T>>>
>;

type AsyncForms<
  T extends Terms,
  F,
  This,
  Result,
  L extends Layout,
  OwnCallback,
  Min = AfterFirst<T['min']>,
  IsOptional = IsOptionalCallback<T, L['slots']['length']>,
  // A caller may forward a callback that it does not have.
  Callback = CallerCallback<OwnCallback, T> | (IsOptional extends true ? undefined : never),
> = Unaliased<
  Overloads<
    ExactLists<L, T['defaults'], Min>,
    This,
    // After a failure the body has not run.
    undefined extends Result ? Result : Result | undefined,
    Named<L['names'], Callback, [callback: Callback]>
  > &
    (IsOptional extends true
      ? Overloads<ExactLists<L, T['defaults'], T['min']>, This, Delivered<Result, T>>
      : unknown) &
    (T['promisify'] extends true ? PromiseForms<T, This, L, Min, OwnCallback> : unknown) &
    ('__promisify__' extends keyof F
      ? unknown
      : {
          /** Only a type: it tells `util.promisify` what it returns. */
          __promisify__: PromiseForms<T, This, L, Min, OwnCallback>;
        }) &
    Statics<F>
>;

/** `Own` is the body's parameters, without a callback that follows a rest parameter. */
type AsyncWith<T extends Terms, F, This, Result, Own extends unknown[], AfterRest> =
  LayoutOf<T, Own, BeforeCallback<T, NamesOf<Own>>, AfterFirst<T['min']>> extends infer L extends
    Layout
    ? AsyncForms<
        T,
        F,
        This,
        Result,
        L,
        [AfterRest] extends [never] ? OwnAt<Own, L['slots']['length']> : AfterRest
      >
    : never;

export type Async<
  T extends Terms,
  F,
  This,
  Result,
  Own extends unknown[],
> = number extends Own['length']
  ? Own extends [...infer Before, infer Last]
    ? AsyncWith<T, F, This, Result, Before, Last>
    : AsyncWith<T, F, This, Result, Own, unknown>
  : AsyncWith<T, F, This, Result, Own, never>;

/** Overloads cannot be mapped, nor can type parameters, so both are kept where they can be. */
export type KeepsAsync<
  T extends Terms,
  F,
  Own extends unknown[],
  Result,
> = T['promisify'] extends true
  ? false
  : IsOverloaded<F> extends true
    ? true
    : [LeavesArguments<T>, HasNoResultSchema<T>, T['asyncValidate']] extends [
          true,
          true,
          readonly [],
        ]
      ? ((...args: Own) => Result) extends F
        ? false
        : true
      : false;
