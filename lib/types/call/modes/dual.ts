import type { At, IsBelow } from '../../helpers';
import type { FunctionSchema } from '../callback';
import type { Overloads } from '../overloads';
import type { ExactLists } from '../placement';
import type { Layout } from '../slots';
import type { Terms } from '../terms';
import type { DirectLayout, ListsOf } from './direct';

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
export type CallbackCanFollow<T extends Terms, All> = All extends [
  infer List extends unknown[],
  ...infer Others,
]
  ? [...(NextSchema<T, List> extends FunctionSchema ? [] : [List]), ...CallbackCanFollow<T, Others>]
  : [];

/** The callback forms come first, so that a function is tried as the callback before all else. */
export type Dual<T extends Terms, This, Own extends unknown[], Value> =
  DirectLayout<T, Own> extends infer L extends Layout
    ? Overloads<
        CallbackCanFollow<T, ExactLists<L, T['defaults'], T['min']>>,
        This,
        void,
        [callback: (error: Error | null, value: Value) => void]
      > &
        Overloads<ListsOf<T, Own>, This, Promise<Value>>
    : never;
