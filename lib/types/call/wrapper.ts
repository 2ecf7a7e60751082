import type { At, Identical, IsBelow, IsOverloaded, Plain } from '../helpers';
import type { Signature } from './body';
import type {
  BeforeCallback,
  CallbackValues,
  CallerCallback,
  FunctionSchema,
  IsOptionalCallback,
} from './callback';
import type { ExactLists, Lists, Moving } from './placement';
import type { Delivered, Narrowest, Returned, SaysNothing, Settled } from './result';
import type { AfterFirst, Layout, LayoutOf, Named, NamesOf, OwnAt } from './slots';
import type { IsUnread, Terms } from './terms';

/**
 * A signature for each list, followed by `Last`. One signature over a union of lists would not do:
 * a callback beside an `unknown` slot would lose the types of its parameters.
 */
type Overloads<All, This, Result, Last extends unknown[] = []> = All extends [
  unknown[],
  ...infer Others,
]
  ? Signature<This, [...All[0], ...Last], Result> & Overloads<Others, This, Result, Last>
  : unknown;

type Constructors<All, Instance> = All extends [infer List extends unknown[], ...infer Others]
  ? (new (...args: List) => Instance) & Constructors<Others, Instance>
  : unknown;

type Statics<F> = keyof F extends never ? unknown : { [Key in keyof F]: F[Key] };

/** Outside `'async'` mode there are `max` slots, or as many as the body or an option speaks of. */
type DirectLayout<T extends Terms, Own extends unknown[]> = LayoutOf<
  T,
  Own,
  T['max'] extends unknown[] ? T['max'] : T['validate'] | NamesOf<Own> | T['min'],
  T['min']
>;

type ListsOf<T extends Terms, Own extends unknown[]> =
  DirectLayout<T, Own> extends infer L extends Layout ? Lists<L, T['defaults'], T['min']> : never;

type LeavesArguments<T extends Terms> = [
  T['validate'],
  T['min'] | T['max'],
  Extract<T['defaults'], Moving>,
  unknown,
] extends [readonly [], undefined, never, T['rest']]
  ? true
  : false;

/** Whether the wrapper takes just what the body declares. */
type KeepsArguments<T extends Terms, Own extends unknown[]> =
  LeavesArguments<T> extends true ? true : Identical<ListsOf<T, Own>, [Own]>;

/** Whether `F` is more than `Own` and `Result` can say: generic, overloaded or with a named rest. */
type IsRich<F, Own extends unknown[], Result> = number extends Own['length']
  ? true
  : ((...args: Own) => Result) extends F
    ? false
    : true;

type Rebuilt<T extends Terms, F, This, Own extends unknown[], Result> =
  LeavesArguments<T> extends true
    ? Signature<This, Own, Result> & Statics<F>
    : [T['defaults']] extends [Moving]
      ? Overloads<ListsOf<T, Own>, This, Result> & Statics<F>
      : DirectLayout<T, Own> extends infer L extends Layout
        ? Signature<This, L['inPlace'], Result> & Statics<F>
        : never;

/** A rich `F` stays itself wherever the options change nothing, or its overloads say more. */
type Direct<T extends Terms, F, OwnThis, This, Own extends unknown[], OwnResult, Result> =
  IsRich<F, Own, OwnResult> extends false
    ? Rebuilt<T, F, This, Own, Result>
    : [
          IsOverloaded<F> extends true ? true : KeepsArguments<T, Own>,
          Identical<[OwnThis, OwnResult], [This, Result]>,
        ] extends [true, true]
      ? F
      : Rebuilt<T, F, This, Own, Result>;

/** The slot in which one more argument would stand. */
type NextSchema<T extends Terms, List extends unknown[]> = [T['defaults'], T['validate']] extends [
  'right',
  readonly [...unknown[], infer Last],
]
  ? IsBelow<List, T['validate']> extends true
    ? Last
    : unknown
  : At<T['validate'], List['length']>;

/** A function that stands in a slot with a function schema is an argument, and no callback. */
type CallbackCanFollow<T extends Terms, All> = All extends [
  infer List extends unknown[],
  ...infer Others,
]
  ? [...(NextSchema<T, List> extends FunctionSchema ? [] : [List]), ...CallbackCanFollow<T, Others>]
  : [];

/** The callback forms come first, so that a function is tried as the callback before all else. */
type Dual<T extends Terms, This, Own extends unknown[], Value> =
  DirectLayout<T, Own> extends infer L extends Layout
    ? Overloads<
        CallbackCanFollow<T, ExactLists<L, T['defaults'], T['min']>>,
        This,
        void,
        [callback: (error: Error | null, value: Value) => void]
      > &
        Overloads<ListsOf<T, Own>, This, Promise<Value>>
    : never;

type Promised<Values extends unknown[]> = Values extends [] ? Promise<void> : Promise<Values[0]>;

type AsyncForms<
  T extends Terms,
  F,
  This,
  Result,
  L extends Layout,
  OwnCallback,
  Min = AfterFirst<T['min']>,
> = Plain<
  Overloads<
    ExactLists<L, T['defaults'], Min>,
    This,
    // After a failure the body has not run.
    undefined extends Result ? Result : Result | undefined,
    Named<L['names'], CallerCallback<OwnCallback, T>, [callback: CallerCallback<OwnCallback, T>]>
  > &
    (IsOptionalCallback<At<T['validate'], L['slots']['length']>> extends true
      ? Overloads<ExactLists<L, T['defaults'], T['min']>, This, Delivered<Result, T>>
      : unknown) &
    ('__promisify__' extends keyof F
      ? unknown
      : {
          /** Only a type: it tells `util.promisify` what it returns. */
          __promisify__: Overloads<
            Lists<L, T['defaults'], Min>,
            This,
            Promised<CallbackValues<OwnCallback, T>>
          >;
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

type Async<T extends Terms, F, This, Result, Own extends unknown[]> = number extends Own['length']
  ? Own extends [...infer Before, infer Last]
    ? AsyncWith<T, F, This, Result, Before, Last>
    : AsyncWith<T, F, This, Result, Own, unknown>
  : AsyncWith<T, F, This, Result, Own, never>;

/** Overloads cannot be mapped, nor can type parameters, so both are kept where they can be. */
type KeepsAsync<T extends Terms, F, Own extends unknown[], Result> =
  IsOverloaded<F> extends true
    ? true
    : [LeavesArguments<T>, SaysNothing<T>, T['asyncValidate']] extends [true, true, readonly []]
      ? ((...args: Own) => Result) extends F
        ? false
        : true
      : false;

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
 * What `create` returns for the body `F`. The compiler cannot see into the tuple, and so infers
 * nothing from where the wrapper is put.
 */
export type Wrapper<T extends Terms, F> =
  IsUnread<T> extends true
    ? F
    : [
        unknown extends F
          ? InMode<T, unknown, unknown, Narrowest<unknown, T['context']>, unknown[], unknown>
          : F extends (this: infer This, ...args: infer Own) => infer Result
            ? InMode<T, F, This, Narrowest<This, T['context']>, Own, Result>
            : F extends new (...args: infer Own) => infer Instance
              ? KeepsArguments<T, Own> extends true
                ? F
                : Constructors<ListsOf<T, Own>, Instance> & Statics<F>
              : F,
      ][F extends unknown ? 0 : never];
