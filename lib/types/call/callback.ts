import type { At, Callable, Defined } from '../helpers';
import type { WholeValue } from '../schema/infer';
import type { Presence } from '../schema/kinds';
import type { Loose } from '../schema/view';
import type { BodyArgument } from './argument';
import type { Delivered, Narrowest, Produced, HasNoResultSchema } from './result';
import type { ArgumentTerms, Terms } from './terms';

type BareFunctionSchema = 'function' | 'function?' | FunctionConstructor | { type: 'function' };

export type FunctionSchema = BareFunctionSchema | Presence<unknown, BareFunctionSchema>;

/**
 * A tuple with an item for each slot before the callback. `Own` is the body's parameters,
 * all required, where those are known. It follows `countSlots` in signature/signature.ts.
 */
export type BeforeCallback<T extends ArgumentTerms, Own = []> = [T['max'], unknown] extends [
  [unknown, ...infer Before],
  T['rest'],
]
  ? Before
  : Own extends [...infer Before, unknown]
    ? number extends Own['length']
      ? SlotsBeforeCallback<T['validate']>
      : `${Own['length']}` extends keyof T['validate']
        ? SlotsBeforeCallback<T['validate']>
        : Before
    : SlotsBeforeCallback<T['validate']>;

/** The entries of `validate`, without the last where that describes the callback. */
type SlotsBeforeCallback<List> = List extends readonly [...infer Before, FunctionSchema]
  ? Before
  : List extends readonly [...infer All]
    ? All
    : [];

/** Whether the body may get no callback in the slot `Index`. Under `promisify` it always gets one. */
export type IsOptionalCallback<T extends Terms, Index extends number> = T['promisify'] extends true
  ? false
  : [At<T['validate'], Index>] extends ['function?' | Presence<'optional', unknown>]
    ? true
    : false;

type Values<T extends Terms> = T['asyncValidate'] extends readonly [unknown, ...infer After]
  ? After
  : [];

/** The parameters of a callback that a body has annotated, after the error. */
type OwnValues<Own> =
  Defined<Own> extends (error: never, ...values: infer List) => unknown ? List : unknown[];

type Inputs<List> = { [Index in keyof List]?: WholeValue<List[Index], 'input', Loose> };

/** The callback that the body gets. It takes any error, a string too. */
export type BodyCallback<T extends Terms> =
  Values<T> extends [infer First, ...infer Others]
    ? (
        error?: unknown,
        value?: WholeValue<First, 'input', Loose> & Produced<T>,
        ...values: Inputs<Others>
      ) => void
    : HasNoResultSchema<T> extends true
      ? (error?: unknown, ...values: unknown[]) => void
      : (error?: unknown, value?: Produced<T>) => void;

/** Whether an annotated callback agrees with the schemas: each is narrower, or each wider. */
export type CallbackFits<Own, T extends Terms> = [Defined<Own>] extends [Callable]
  ? BodyCallback<T> extends (error: never, ...values: OwnValues<Own>) => void
    ? true
    : [Delivered<unknown, T> & BodyArgument<At<Values<T>, 0>, false>] extends [OwnValues<Own>[0]]
      ? true
      : false
  : false;

/** A failure is always an `Error`, whatever else the body may send. */
type ErrorFor<Own, T extends Terms> =
  unknown extends At<T['asyncValidate'], 0>
    ? Defined<Own> extends (error: infer Sent, ...values: never) => unknown
      ? OrError<Sent>
      : Error | null
    : OrError<WholeValue<T['asyncValidate'][0], 'output'>>;

type OrError<Sent> = unknown extends Sent
  ? Error | null
  : Error extends Sent
    ? Sent | null
    : Sent | Error | null;

type Outputs<List, Own> = {
  [Index in keyof List]:
    | Narrowest<Index extends keyof Own ? Own[Index] : unknown, List[Index]>
    | (undefined extends BodyArgument<List[Index], false> ? undefined : never);
};

type OwnFirst<Own> = OwnValues<Own> extends [] ? unknown : Defined<OwnValues<Own>[0]>;

type OwnOthers<Own> = OwnValues<Own> extends [unknown?, ...infer Others] ? Others : [];

/** What the caller's callback gets after the error. */
export type CallbackValues<Own, T extends Terms> =
  Outputs<Values<T>, OwnValues<Own>> extends [infer First, ...infer Others]
    ? [value: HasNoResultSchema<T> extends true ? First : Delivered<First, T>, ...Others]
    : HasNoResultSchema<T> extends true
      ? OwnValues<Own>
      : [value: Delivered<OwnFirst<Own>, T>, ...OwnOthers<Own>];

/** The callback that the caller passes. As in Node's own types, a value is typed as on success. */
export type CallerCallback<Own, T extends Terms> =
  CallbackValues<Own, T> extends infer List extends unknown[]
    ? (error: ErrorFor<Own, T>, ...values: List) => void
    : never;
