import type { Alike, Defined, Identical } from '../helpers';
import type { Replaces, Whole } from '../schema/infer';
import type { HasDefault, IsRequired } from '../schema/presence';
import type { Loose } from '../schema/view';

export type IsOptional<S> = false extends IsRequired<S> ? true : HasDefault<S>;

type Fills<S, Deep> = [Deep] extends [true] ? true : HasDefault<S>;

/** The value of an argument that was passed, as the body gets it. */
export type Passed<S, Deep> = Whole<S, 'output', Fills<S, Deep> extends true ? 'filled' : never>;

/** The value of a slot, as the body gets it. */
export type Received<S, Deep> =
  HasDefault<S> extends true
    ? Defined<Passed<S, Deep>>
    : S extends { '~standard': unknown } | { '~schema': { '~standard': unknown } }
      ? Passed<S, Deep>
      : Passed<S, Deep> | (false extends IsRequired<S> ? undefined : never);

/** Most schemas get the plain view here too, so that the compiler works out one type for both sides. */
type Accepted<S, Deep> = Whole<
  S,
  'input',
  | (Fills<S, Deep> extends true ? 'unfilled' : never)
  | (S extends { properties: object } ? never : 'open')
>;

/** Whether the body gets a value of another type than the caller gave. */
type Reshapes<S, Deep> =
  Replaces<S> extends true
    ? Alike<Defined<Whole<S, 'input'>>, Defined<Whole<S, 'output'>>> extends true
      ? false
      : true
    : Fills<S, Deep> extends true
      ? [Accepted<S, Deep>] extends [Passed<S, Deep>]
        ? false
        : true
      : false;

/** Whether a type that the user wrote is the schema's own, or narrower. */
export type Narrows<Own, S> = [Defined<Own>] extends [Whole<S, 'output', Loose>] ? true : false;

/** What the caller passes: the schema's input, or the body's `Own` type where that is narrower. */
export type Supplied<Own, S, Deep> = unknown extends S
  ? Own
  : unknown extends Own
    ? Accepted<S, Deep>
    : Identical<Own, Received<S, Deep>> extends true
      ? Accepted<S, Deep>
      : Reshapes<S, Deep> extends true
        ? Accepted<S, Deep>
        : Narrows<Own, S> extends true
          ? Own
          : Accepted<S, Deep>;
