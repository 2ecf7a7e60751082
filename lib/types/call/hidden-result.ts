// In 'basic' mode a promise would carry its value past `returns` and `post`, so the call fails.
import type { MayFit } from '../compare';
import type { Callable } from '../helpers';
import type { Output } from './result';
import type { Terms } from './terms';

type HasConditions<Post> = Post extends Callable ? true : keyof Post extends never ? false : true;

type RefusesPromise<T extends Terms> = unknown extends T['returns']
  ? HasConditions<T['post']>
  : [Extract<Output<T['returns']>, PromiseLike<unknown>>] extends [never]
    ? true
    : false;

type PromisesOf<F> = F extends ((...args: never) => infer Result) | Callable
  ? unknown extends Result
    ? never
    : Extract<Result, PromiseLike<unknown>>
  : never;

/** Whether the body `F` returns a promise that the wrapper will refuse. */
export type HidesResult<T extends Terms, F> = T['type'] extends 'basic'
  ? [RefusesPromise<T>, MayFit<PromisesOf<F>, never, T>] extends [true, false]
    ? true
    : false
  : false;
