// A wrapper's type is worked out from the body's parameters, which loses its type parameters. The
// compiler carries those over in one case: from an argument of the type `(...args: A) => R` to a
// result with a single signature. `create` has an overload of that shape, which these types serve.
import type { AlwaysFits } from '../compare';
import type { Callable, IsOverloaded, Unchecked } from '../helpers';
import type { WholeValue } from '../schema/infer';
import type { HasDefault } from '../schema/presence';
import type { Shorthand } from '../schema/shorthand';
import type { Loose } from '../schema/view';
import type { Transforms } from './argument';
import type { HidesResult } from './hidden-result';
import type { IsMoreThanSignature } from './modes/direct';
import type { MovingPlacement } from './placement';
import type { Returnable } from './result';
import type { Terms } from './terms';

/** Whether a caller may leave out an argument, or shorten it, that the body gets in full. */
type CompletesArgument<S> = S extends unknown
  ? HasDefault<S> | ([Shorthand<S>] extends [never] ? false : true)
  : never;

/** Whether the wrapper takes other lists of arguments, or gives another result, than its body. */
export type ChangesCalls<T extends Terms> = T['type'] extends 'async'
  ? false
  : T['type'] extends 'dual' | 'promise'
    ? true
    : T['defaults'] extends MovingPlacement
      ? true
      : true extends CompletesArgument<T['validate'][number]> | T['deepDefaults']
        ? true
        : false;

type Widest<S> = WholeValue<S, 'output', Loose> | undefined;

type WidestEach<List> = {
  -readonly [Index in keyof List]: Widest<List[Index]>;
} extends infer Slots extends unknown[]
  ? Slots
  : never;

/** Whether the body `F` says all that the schemas do: its types are theirs, or narrower. */
type IsWithinSchemas<T extends Terms, F> = AlwaysFits<
  [(...args: [...WidestEach<T['validate']>, ...Widest<T['rest']>[]]) => never, F],
  [F, (this: unknown, ...args: never) => Returnable<T>],
  T
>;

/** Whether the generic signature is right for the body `F`. It has no `this`, and the body's result. */
export type FitsGenericSignature<T extends Terms, F> = [
  ChangesCalls<T>,
  Transforms<T['returns']> | HidesResult<T, F>,
  unknown,
  T['last'],
] extends [true, false, T['context'] & T['yields'], readonly []]
  ? IsWithinSchemas<T, F>
  : false;

/**
 * Whether the first overload of `create` leaves the body `F` to the generic one. A copy of a
 * signature is assignable to it, unless it has type parameters, members or a type predicate.
 */
export type NeedsGenericSignature<T extends Terms, F> = F extends
  ((...args: infer Own) => infer Result) | Callable
  ? IsMoreThanSignature<F, Own, Result> extends false
    ? false
    : [IsOverloaded<F>, AlwaysFits<(...args: Unchecked[]) => never, F, T>] extends [false, true]
      ? FitsGenericSignature<T, F>
      : false
  : false;
