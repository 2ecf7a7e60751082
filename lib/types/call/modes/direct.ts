import type { Identical, IsOverloaded } from '../../helpers';
import type { Signature } from '../body';
import type { Overloads, Statics } from '../overloads';
import type { Lists, Moving } from '../placement';
import type { Layout, LayoutOf, NamesOf } from '../slots';
import type { Terms } from '../terms';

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
  Extract<T['defaults'], Moving>,
  unknown,
] extends [readonly [], undefined, never, T['rest']]
  ? true
  : false;

/** Whether the wrapper takes just what the body declares. */
export type KeepsArguments<T extends Terms, Own extends unknown[]> =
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
export type Direct<T extends Terms, F, OwnThis, This, Own extends unknown[], OwnResult, Result> =
  IsRich<F, Own, OwnResult> extends false
    ? Rebuilt<T, F, This, Own, Result>
    : [
          IsOverloaded<F> extends true ? true : KeepsArguments<T, Own>,
          Identical<[OwnThis, OwnResult], [This, Result]>,
        ] extends [true, true]
      ? F
      : Rebuilt<T, F, This, Own, Result>;
