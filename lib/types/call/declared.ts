// `const read: Read = create(…)`: the type that a wrapper is declared with, or passed as.
import type { AlwaysFits, MayFit, Opaque } from '../compare';
import type { Callable, Identical, IsOverloaded, Unchecked } from '../helpers';
import type { Signature } from './body';
import type { Contradicted } from './contradiction';
import type { ParameterHints, SplitAtCallback } from './declared-hint';
import type { Complaint } from './mismatch';
import type { Call, CallsOf } from './overloads';
import type { Output, Produced, Returnable, HasNoResultSchema } from './result';
import type { Amended, Terms } from './terms';
import type { Wrapper } from './wrapper';

/** The function type that the wrapper's place asks for, or `unknown` where there is none. */
export type DeclaredFunction<Place, Gate> = Opaque<
  AlwaysFits<Place, ((...args: never) => unknown) | null | undefined, Gate> extends true
    ? [NonNullable<Place>] extends [never]
      ? unknown
      : NonNullable<Place>
    : unknown,
  Gate
>;

/** Only unbound type parameters keep a signature from being identical to a faithful copy. */
type DiffersFromCopy<T, Declared, Copy> =
  Identical<Declared, Copy> extends true
    ? false
    : MayFit<Declared, Copy, T> | MayFit<Copy, Declared, T> extends true
      ? true
      : false;

/** The compiler hands over a generic signature with its type parameters unbound. */
type IsGeneric<T, Declared> = [keyof Declared, IsOverloaded<Declared>] extends [never, false]
  ? Declared extends ((...args: infer List) => infer Result) | Callable
    ? DiffersFromCopy<T, Declared, (...args: List) => Result>
    : false
  : false;

/** A body that takes anything and delivers nothing, so that its wrapper shows the schemas alone. */
type AnyBody<T extends Terms> = T['type'] extends 'async'
  ? (...args: [...unknown[], (error: unknown, ...values: never[]) => void]) => never
  : (...args: unknown[]) => never;

type WithoutResult<T extends Terms> = Amended<
  T,
  { returns: unknown; yields: unknown; asyncValidate: [] }
>;

/** The value that a declared call delivers: its callback's first one, or its result. */
type DeclaredValue<T extends Terms, One extends Call> = T['type'] extends 'async'
  ? SplitAtCallback<T, One['parameters']>['callback'] extends
      ((error: Unchecked, value: infer Value, ...more: never) => void) | Callable
    ? Value
    : never
  : Awaited<One['result']>;

type AllowsValue<T extends Terms, One extends Call> =
  HasNoResultSchema<T> extends true
    ? true
    : MayFit<DeclaredValue<T, One>, Produced<T> | Output<T['returns']>, T>;

/** What a body may return for the wrapper to return `Result`. */
type BodyResult<T extends Terms, Result> = T['type'] extends 'async'
  ? unknown
  : T['type'] extends 'promise' | 'dual'
    ? Result | Awaited<Result>
    : Result;

/**
 * Whether the schemas and the body `F` allow the generic type `Declared`. The body is held to it as
 * loosely as an implementation to its overloads: with `any` for each type parameter.
 */
export type ImplementsGeneric<T extends Terms, F, Declared> =
  IsGeneric<T, Declared> extends true
    ?
        | AlwaysFits<Wrapper<WithoutResult<T>, AnyBody<T>>, Declared, T>
        | AllowsValue<T, CallsOf<Declared>>
        | MayFit<F, (this: never, ...args: never) => Returnable<T>, T>
        | MayFit<
            F,
            Signature<
              unknown,
              ParameterHints<T, Declared>,
              BodyResult<T, CallsOf<Declared>['result']>
            >,
            T
          > extends true
      ? true
      : false
    : false;

type Contradiction<Calls> = Complaint<
  'the schemas contradict',
  Calls extends Call ? (...args: Calls['parameters']) => Calls['result'] : never
>;

/** Overloads stand where the options allow each of them, though the wrapper's type says less. */
type AsOverloads<T extends Terms, Declared, W, Wrong = Contradicted<T, Declared, W>> =
  MayFit<Wrong, never, T> extends false
    ? Contradiction<Wrong>
    : MayFit<W, Omit<Declared, '__promisify__'>, T> extends true
      ? Declared
      : W;

/**
 * Assignability is enough to judge one signature by another. It is not for a wrapper with
 * overloads, whose shortest would fit any longer list of parameters.
 */
type AsOneSignature<T extends Terms, Declared, W> =
  AlwaysFits<[IsOverloaded<W>, W], [true, Declared], T> extends true
    ? MayFit<Contradicted<T, Declared, W>, never, T> extends true
      ? W
      : Contradiction<CallsOf<Declared>>
    : W;

/** What `create` returns where its result is declared: a type that fits, unless it should not. */
export type AsDeclared<T extends Terms, F, Declared> =
  ImplementsGeneric<T, F, Declared> extends true
    ? Declared
    : true extends IsOverloaded<F> | (F extends (...args: never) => unknown ? never : true)
      ? Wrapper<T, F>
      : IsOverloaded<Declared> extends true
        ? AsOverloads<T, Declared, Wrapper<T, F>>
        : AsOneSignature<T, Declared, Wrapper<T, F>>;
