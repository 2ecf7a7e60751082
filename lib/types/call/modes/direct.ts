import type { Identical, IsOverloaded } from '../../helpers';
import type { Signature } from '../body';
import type { Overloads, Statics } from '../overloads';
import type { Lists, MovingPlacement, StaysInPlace } from '../placement';
import type { Layout, LayoutOf, NamesOf } from '../slots';
import type { Amended, Terms } from '../terms';

/** Outside `'async'` mode there are `max` slots, or as many as the body or an option speaks of. */
export type DirectLayout<T extends Terms, Own extends unknown[]> = LayoutOf<
  T,
  Own,
  T['max'] extends unknown[] ? T['max'] : T['validate'] | NamesOf<Own> | T['min'],
  T['min']
>;

export type ListsOf<T extends Terms, Own extends unknown[]> =
  DirectLayout<T, Own> extends infer L extends Layout ? Lists<L, T['defaults'], T['min']> : never;

export type LeavesArguments<T extends Terms> = [
  T['validate'],
  T['min'] | T['max'],
  Extract<T['defaults'], MovingPlacement>,
  unknown,
] extends [readonly [], undefined, never, T['rest']]
  ? true
  : false;

/** Whether the wrapper takes just what the body declares. */
type TakesOwn<T extends Terms, Own extends unknown[]> =
  LeavesArguments<T> extends true ? true : Identical<ListsOf<T, Own>, [Own]>;

/** The same, where a read-only array is not worth the loss of a class or of type parameters. */
export type KeepsArguments<T extends Terms, Own extends unknown[]> = TakesOwn<
  Amended<T, { arrays: never }>,
  Own
>;

/** Whether `F` is more than `Own` and `Result` can say: generic, overloaded or with members. */
export type IsMoreThanSignature<F, Own extends unknown[], Result> = ((
  ...args: Own
) => Result) extends F
  ? false
  : true;

type Rebuilt<T extends Terms, F, This, Own extends unknown[], Result> =
  LeavesArguments<T> extends true
    ? Signature<This, Own, Result> & Statics<F>
    : StaysInPlace<T['defaults'], T['last']> extends false
      ? Overloads<ListsOf<T, Own>, This, Result> & Statics<F>
      : DirectLayout<T, Own> extends infer L extends Layout
        ? Signature<This, L['inPlace'], Result> & Statics<F>
        : never;

/** Whether to keep `F` itself, for what a copy would lose: the name of a rest parameter too. */
type KeepsBody<T extends Terms, F, Own extends unknown[], Result> =
  IsMoreThanSignature<F, Own, Result> extends true
    ? IsOverloaded<F> extends true
      ? true
      : KeepsArguments<T, Own>
    : number extends Own['length']
      ? TakesOwn<T, Own>
      : false;

export type Direct<T extends Terms, F, OwnThis, This, Own extends unknown[], OwnResult, Result> =
  KeepsBody<T, F, Own, OwnResult> extends true
    ? Identical<[OwnThis, OwnResult], [This, Result]> extends true
      ? F
      : Rebuilt<T, F, This, Own, Result>
    : Rebuilt<T, F, This, Own, Result>;
