// Types the body's parameters where the wrapper has a declared type. The schemas lead, and the
// declared type adds what they cannot say: an interface for `'object'`, or a type parameter.
import type { AlwaysFits, MayFit } from '../compare';
import type { Branches, Callable, IsOverloaded } from '../helpers';
import type { WholeValue } from '../schema/infer';
import type { Loose } from '../schema/view';
import type { Fills, BodyArgument, Transforms } from './argument';
import type { BodyParameters, CallbackAfter, Extra, Signature } from './body';
import type { BeforeCallback, CallerCallback } from './callback';
import type { Call, CallsOf } from './overloads';
import type { MovingPlacement } from './placement';
import type { Output, Produced, PromiseHint, ResultHint } from './result';
import type { NamesOf } from './slots';
import type { SchemaAt, Terms } from './terms';

/** The declared type `Own` where that says more than the schema `S`, else the schema's. */
type ParameterHint<
  T extends Terms,
  Own,
  S,
  FromSchema = BodyArgument<S, T['deepDefaults']>,
> = unknown extends S
  ? Own
  : [Transforms<S>, MayFit<Own, WholeValue<S, 'output', Loose> | undefined, T>] extends [
        false,
        true,
      ]
    ? AlwaysFits<
        [FromSchema, keyof NonNullable<Own>],
        [Own, keyof NonNullable<FromSchema>],
        T
      > extends true
      ? FromSchema
      : Fills<S, T['deepDefaults']> extends true
        ? Own & FromSchema
        : Own
    : FromSchema;

type KeysOfEach<Lists> = Lists extends unknown ? keyof Lists : never;

type HasItem<List extends unknown[], Index extends number> =
  `${Index}` extends KeysOfEach<List> ? true : number extends List['length'] ? true : false;

type ItemOfEach<Lists extends unknown[], Index extends number> = Lists extends unknown
  ? HasItem<Lists, Index> extends true
    ? Lists[Index]
    : undefined
  : never;

type SlotHint<T extends Terms, Lists extends unknown[], Index extends number> =
  HasItem<Lists, Index> extends true
    ? ParameterHint<T, ItemOfEach<Lists, Index>, SchemaAt<T, `${Index}`>>
    : BodyArgument<SchemaAt<T, `${Index}`>, T['deepDefaults']>;

/** A hint for each slot in `Shape` and each parameter in one of the declared `Lists`. */
type SlotHints<T extends Terms, Lists extends unknown[], Shape, Done extends unknown[] = []> =
  `${Done['length']}` extends KeysOfEach<Lists | Shape>
    ? SlotHints<T, Lists, Shape, [...Done, SlotHint<T, Lists, Done['length']>]>
    : Done;

type FullLists<Lists, Shape> = Lists extends unknown[]
  ? keyof Shape & `${number}` extends keyof Lists
    ? Lists
    : never
  : never;

/** `List`, with `undefined` in each slot that a shorter call may leave empty. */
type WithGaps<T extends Terms, List extends unknown[]> = {
  [Index in keyof List]:
    List[Index] | (undefined extends BodyArgument<SchemaAt<T, Index>, false> ? undefined : never);
};

/** Where arguments move, only a list that fills every slot says which parameter is whose. */
type Aligned<T extends Terms, Lists extends unknown[], Shape> = [T['defaults']] extends [
  MovingPlacement,
]
  ? [FullLists<Lists, Shape>] extends [never]
    ? []
    : WithGaps<T, FullLists<Lists, Shape>>
  : Lists;

type DirectHints<T extends Terms, Lists extends unknown[]> =
  SlotHints<T, Aligned<T, Lists, T['validate']>, T['validate']> extends infer Slots extends
    unknown[]
    ? number extends Lists['length']
      ? [...Slots, ...ParameterHint<T, Lists[Slots['length']], T['rest']>[]]
      : [...Slots, ...Extra<T>]
    : never;

interface Parts<Before = unknown[], Callback = unknown> {
  before: Before;
  callback: Callback;
}

/** Splits a declared list into the arguments and the callback, which is `never` if it has none. */
export type SplitAtCallback<T, List extends unknown[]> = List extends unknown
  ? NamesOf<List> extends [...infer Before, unknown]
    ? AlwaysFits<List[Before['length']], Callable | undefined, T> extends true
      ? Parts<
          { [Index in keyof Before]: List[Index & keyof List] },
          NonNullable<List[Before['length']]>
        >
      : Parts<List, never>
    : Parts<List, never>
  : never;

/** The body may always pass an error alone, and its values as narrow as they are declared. */
type CallbackHint<T extends Terms, Declared, Callback, FromSchema> = true extends
  IsOverloaded<Declared> | AlwaysFits<Callback, CallerCallback<unknown, T>, T>
  ? FromSchema
  : (((error: unknown) => void) & Callback) | Extract<FromSchema, undefined>;

type AsyncHints<T extends Terms, Declared, Lists extends unknown[]> = number extends Lists['length']
  ? Lists
  : SplitAtCallback<T, Lists> extends infer Split extends Parts
    ? SlotHints<
        T,
        Aligned<T, Split['before'], BeforeCallback<T>>,
        BeforeCallback<T>
      > extends infer Slots extends unknown[]
      ? [...Slots, callback: CallbackHint<T, Declared, Split['callback'], CallbackAfter<T, Slots>>]
      : never
    : never;

/** The body of a `'dual'` function has no callback, so only the promise forms describe it. */
type BodyCalls<T extends Terms, Declared> = T['type'] extends 'dual'
  ? Extract<CallsOf<Declared>, Call<unknown[], PromiseLike<unknown>>>
  : CallsOf<Declared>;

export type ParameterHints<
  T extends Terms,
  Declared,
  Calls extends Call = BodyCalls<T, Declared>,
> = (
  T['last'] extends Branches
    ? BodyParameters<T>
    : T['type'] extends 'async'
      ? AsyncHints<T, Declared, Calls['parameters']>
      : DirectHints<T, [Calls] extends [never] ? [] : Calls['parameters']>
) extends infer List extends unknown[]
  ? List
  : never;

type DeclaredResultHint<T extends Terms, Result> = T['type'] extends 'async'
  ? Result
  : [MayFit<Awaited<Result>, Produced<T>, T>, AlwaysFits<Result, never, T>] extends [true, false]
    ? T['type'] extends 'promise' | 'dual'
      ? PromiseHint<Awaited<Result>>
      : Result
    : ResultHint<T>;

/** Types what a body leaves without an annotation. No body has to be assignable to it. */
export type DeclaredHint<T extends Terms, Declared> = Signature<
  unknown extends T['context'] ? ThisParameterType<Declared> : Output<T['context']>,
  ParameterHints<T, Declared>,
  DeclaredResultHint<T, BodyCalls<T, Declared>['result']>
>;
