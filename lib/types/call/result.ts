import type { MutuallyAssignable } from '../helpers';
import type { Replaces, WholeValue } from '../schema/infer';
import type { Loose } from '../schema/view';
import type { Terms } from './terms';

/** A result is required unless its schema says otherwise. */
export type OrAbsent<S, Type> = S extends { required: false } | { '~optional': true }
  ? Type | undefined
  : Type;

export type Output<S> = OrAbsent<S, WholeValue<S, 'output'>>;

type Input<S, V = Loose> = OrAbsent<S, WholeValue<S, 'input', V>>;

export type HasNoResultSchema<T extends Terms> = [unknown, unknown] extends [
  T['returns'],
  T['yields'],
]
  ? true
  : false;

/** What the body must produce. */
export type Produced<T extends Terms, V = Loose> = unknown extends T['yields']
  ? Input<T['returns'], V>
  : Iterator<Input<T['yields'], V>> | AsyncIterator<Input<T['yields'], V>>;

/** An inferred `true`, `[]` or `{ id: 1 }` says less than its schema does, not more. */
type AddsNothing<Own, Declared> = [Own] extends [never[]]
  ? true
  : [Declared] extends [Own | (Own extends boolean ? boolean : never)]
    ? keyof Own extends keyof Declared
      ? true
      : false
    : false;

/** The schema's output, or the body's `Own` type where that is narrower. */
export type Narrowest<Own, S> = unknown extends S
  ? Own
  : unknown extends Own
    ? Output<S>
    : [Replaces<S>] extends [true]
      ? MutuallyAssignable<WholeValue<S, 'input'>, WholeValue<S, 'output'>> extends true
        ? Narrower<Own, S>
        : Output<S>
      : Narrower<Own, S>;

type Narrower<Own, S> =
  AddsNothing<Own, Output<S>> extends true ? Output<S> : [Own] extends [Input<S>] ? Own : Output<S>;

type Yielding<Own, S> =
  Own extends AsyncGenerator<infer Item, infer Last, infer Sent>
    ? AsyncGenerator<Narrowest<Item, S>, Last, Sent>
    : Own extends Generator<infer Item, infer Last, infer Sent>
      ? Generator<Narrowest<Item, S>, Last, Sent>
      : Own extends AsyncIterable<infer Item>
        ? AsyncIterableIterator<Narrowest<Item, S>>
        : Own extends Iterable<infer Item>
          ? IterableIterator<Narrowest<Item, S>>
          : Own extends Iterator<infer Item>
            ? Iterator<Narrowest<Item, S>>
            : Own extends AsyncIterator<infer Item>
              ? AsyncIterator<Narrowest<Item, S>>
              : Iterator<Output<S>> | AsyncIterator<Output<S>>;

/** What the caller gets where the body produces `Own`. */
export type Delivered<Own, T extends Terms> = unknown extends T['yields']
  ? Narrowest<Own, T['returns']>
  : Yielding<Own, T['yields']>;

/** Whether a body that returns `Own` is awaited. Without `type`, an `async` function is. */
export type Awaits<Own, T extends Terms> = T['type'] extends 'promise' | 'dual'
  ? true
  : T['type'] extends 'basic' | 'async'
    ? false
    : [Own] extends [never]
      ? false
      : unknown extends Own
        ? false
        : [Own] extends [Promise<unknown>]
          ? true
          : false;

/** The value that `returns` and `yields` look at. */
export type Settled<Own, T extends Terms> = T['returns'] extends PromiseConstructor
  ? Own
  : Awaits<Own, T> extends true
    ? Awaited<Own>
    : Own;

/** What a call returns, outside `'async'` mode. The first test spares an `Own` that is generic. */
export type Returned<Own, T extends Terms> = [HasNoResultSchema<T>, T['type']] extends [
  true,
  'basic' | undefined,
]
  ? Own
  : Awaits<Own, T> extends true
    ? Promise<Awaited<Delivered<Settled<Own, T>, T>>>
    : Delivered<Own, T>;

/** What the body may return. */
export type Returnable<T extends Terms, V = Loose> = T['type'] extends 'async'
  ? unknown
  : HasNoResultSchema<T> extends true
    ? unknown
    : T['type'] extends 'basic'
      ? Produced<T, V>
      : Produced<T, V> | PromiseLike<Produced<T, V>>;

/** For a plain generator the compiler looks for `value` on each thing that `next` may return. */
interface EitherIterator<Item> {
  next(): IteratorResult<Item> | (Promise<IteratorResult<Item>> & { value?: never });
}

/** In an `async` body the compiler looks for a literal only where each member has a `then`. */
export type PromiseHint<Value> = (Value & PromiseLike<Value>) | PromiseLike<Value>;

/** Keeps a returned literal from widening. */
export type ResultHint<T extends Terms> = unknown extends T['yields']
  ? PromiseHint<Produced<T, never>>
  : EitherIterator<Input<T['yields'], never> | undefined>;

/** A result of type `unknown` contradicts nothing: checking it is what `returns` is for. */
export type IsUnknownResult<Own, T extends Terms> = true extends
  HasNoResultSchema<T> | (T['type'] extends 'async' ? true : never)
  ? true
  : Settled<Own, T> extends infer Value
    ? unknown extends Value
      ? true
      : unknown extends T['yields']
        ? false
        : Value extends Iterator<infer Item> | AsyncIterator<infer Item>
          ? unknown extends Item
            ? true
            : false
          : false
    : never;
