import type { Callable } from '../helpers';
import type { StandardSchema } from './kinds';
import type { Subschemas } from './subschemas';

export type AsyncPredicate = (value: never) => PromiseLike<unknown>;

type Below<S> = S extends Callable | StandardSchema
  ? never
  : S extends readonly unknown[]
    ? S[number]
    : S extends object
      ? string extends keyof S
        ? never
        : Subschemas<S>
      : never;

/** Whether a predicate in `Level`, or below it, returns a promise. The limit ends a cycle. */
export type HoldsAsyncPredicate<Level, Depth extends 0[] = []> = [Level] extends [never]
  ? false
  : unknown extends Level
    ? false
    : [Extract<Level, AsyncPredicate>] extends [never]
      ? Depth['length'] extends 32
        ? false
        : HoldsAsyncPredicate<Below<Level>, [...Depth, 0]>
      : true;
