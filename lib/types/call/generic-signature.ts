// The one signature that a generic body's wrapper has. generic.ts says why, and when.
import type { AlwaysFits, Opaque } from '../compare';
import type { StandardSchema } from '../schema/kinds';
import type { HasDefault } from '../schema/presence';
import type { Shorthand } from '../schema/shorthand';
import type {
  AcceptedArgument,
  FillsOneLevel,
  GainsProperties,
  IsOptional,
  Transforms,
  WithOptionalDefaults,
} from './argument';
import type { DirectLayout, ListsOf } from './modes/direct';
import type { CallbackCanFollow } from './modes/dual';
import type { ExactLists } from './placement';
import type { Layout } from './slots';
import type { Amended, SchemaAt, Terms } from './terms';

/**
 * Stands in for a parameter's type while the lists are laid out, since the compiler would put off
 * each test of a type parameter. As an interface it would count as the user's annotation.
 */
type Sealed<Type> = { '~sealed': Type };

type Unsealed<Type> = Type extends Sealed<unknown> ? Type['~sealed'] : Type;

type UnsealedList<List> = { [Index in keyof List]: Unsealed<List[Index]> };

type GenericArgument<T extends Terms, Own, S, Deep = T['deepDefaults']> =
  Transforms<S> extends true
    ? AcceptedArgument<S, Deep, 'readonly'>
    : GainsProperties<S, Deep> extends true
      ? FillsOneLevel<S, Deep> extends true
        ? WithOptionalDefaults<NonNullable<Own>, S, Deep>
        : AcceptedArgument<S, Deep, 'readonly'>
      : Own;

type SealedParameters<T extends Terms, Own extends unknown[]> = {
  [Index in keyof Own]:
    | Sealed<GenericArgument<T, Own[Index], SchemaAt<T, Index>> | Shorthand<SchemaAt<T, Index>>>
    | (AlwaysFits<undefined, Own[Index], T> extends true ? undefined : never);
};

/** A schema that says of its slot only whether it may stay empty, and so keeps the sealed type. */
type PresenceAlone<S> =
  IsOptional<S> extends false
    ? 'any'
    : true extends HasDefault<S> | (S extends StandardSchema ? true : never)
      ? { default: null }
      : unknown;

type SealedTerms<T extends Terms, Own, Validate = T['validate']> = Amended<
  T,
  {
    validate: {
      [Index in keyof Validate]: Index extends keyof Own
        ? PresenceAlone<Validate[Index]>
        : Validate[Index];
    };
    rest: Own extends { length: infer Length }
      ? number extends Length
        ? unknown
        : T['rest']
      : never;
  }
>;

type WithCallback<List, Value> = List extends unknown[]
  ? [...UnsealedList<List>, callback: (error: Error | null, value: Value) => void]
  : never;

type EachUnsealed<List> = List extends unknown[] ? UnsealedList<List> : never;

type SealedLists<T extends Terms, Bare, List, Result> = Bare extends Terms
  ? List extends unknown[]
    ? | EachUnsealed<(ListsOf<Bare, List> & unknown[])[number]>
      | (T['type'] extends 'dual'
          ? DirectLayout<Bare, List> extends infer L extends Layout
            ? WithCallback<
                CallbackCanFollow<T, ExactLists<L, T['defaults'], T['min']>>[number],
                Awaited<Result>
              >
            : never
          : never)
    : never
  : never;

/** Every list of arguments that the wrapper takes, as one union. */
export type GenericParameters<T extends Terms, Own extends unknown[], Result> = SealedLists<
  T,
  SealedTerms<T, Own>,
  SealedParameters<T, Own>,
  Result
>;

/** One signature cannot tell the two forms of a `'dual'` call apart, so its result passes for both. */
export type GenericResult<T extends Terms, Result> = Opaque<
  T['type'] extends 'dual'
    ? // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- See above.
      Promise<Awaited<Result>> & void
    : T['type'] extends 'promise'
      ? Promise<Awaited<Result>>
      : Result,
  T
>;
