import type { MutuallyAssignable, Callable, Defined, Identical } from '../helpers';
import type { Replaces, WholeValue } from '../schema/infer';
import type { HasDefault, IsRequired } from '../schema/presence';
import type { Loose } from '../schema/view';

export type IsOptional<S> = false extends IsRequired<S> ? true : HasDefault<S>;

/** Whether the defaults inside the argument are filled. */
export type Fills<S, Deep> = [Deep] extends [true] ? true : HasDefault<S>;

/** The value of an argument that was passed, as the body gets it. */
export type PassedArgument<S, Deep> = WholeValue<
  S,
  'output',
  Fills<S, Deep> extends true ? 'filled' : never
>;

/** The value of a slot, as the body gets it. */
export type BodyArgument<S, Deep> =
  HasDefault<S> extends true
    ? Defined<PassedArgument<S, Deep>>
    : S extends { '~standard': unknown } | { '~schema': { '~standard': unknown } }
      ? PassedArgument<S, Deep>
      : PassedArgument<S, Deep> | (false extends IsRequired<S> ? undefined : never);

/** What the schema takes from a caller. `Arrays` is the view `'readonly'`, or `never`. */
export type AcceptedArgument<S, Deep, Arrays = never> = WholeValue<
  S,
  'input',
  | Arrays
  | (Fills<S, Deep> extends true ? 'unfilled' : never)
  | (S extends { properties: object } ? never : 'open')
>;

/** Whether the body gets a value of another type than the caller gave, apart from defaults. */
export type Transforms<S> =
  Replaces<S> extends true
    ? MutuallyAssignable<
        Defined<WholeValue<S, 'input'>>,
        Defined<WholeValue<S, 'output'>>
      > extends true
      ? false
      : true
    : false;

/** Whether the body gets properties that the caller may leave out. */
export type GainsProperties<S, Deep> = [Fills<S, Deep>, Replaces<S>] extends [true, false]
  ? [AcceptedArgument<S, Deep>] extends [PassedArgument<S, Deep>]
    ? false
    : true
  : false;

/** Whether a type that the user wrote is the schema's own, or narrower. */
export type Narrows<Own, S> = [Defined<Own>] extends [WholeValue<S, 'output', Loose>]
  ? true
  : false;

/** Unlike the object types that schemas give, an interface has no implicit index signature. */
type IsInterface<Type> = [Type] extends [object]
  ? [Type] extends [Record<string, unknown> | Callable | readonly unknown[]]
    ? false
    : keyof Type extends never
      ? false
      : true
  : false;

type NamesInterface<Own> = IsInterface<
  NonNullable<Own> extends readonly (infer Item)[] ? Item : NonNullable<Own>
>;

type RequiredKeys<Type> = {
  [Key in keyof Type]-?: object extends Pick<Type, Key> ? never : Key;
}[keyof Type];

type DefaultedKeys<S, Deep> = Exclude<
  RequiredKeys<NonNullable<PassedArgument<S, Deep>>>,
  RequiredKeys<NonNullable<AcceptedArgument<S, Deep>>>
>;

/** `Own`, with the properties that have defaults optional. Each form keeps their comments. */
export type WithOptionalDefaults<
  Own,
  S,
  Deep,
  Keys extends keyof Own = Extract<RequiredKeys<Own>, DefaultedKeys<S, Deep>>,
> = [Keys] extends [never]
  ? Own
  : [RequiredKeys<Own>] extends [Keys]
    ? Partial<Own>
    : Omit<Own, Keys> & Partial<Pick<Own, Keys>>;

/** Whether no default lies deeper than the argument's own properties. */
export type FillsOneLevel<S, Deep> = [Required<NonNullable<AcceptedArgument<S, Deep>>>] extends [
  NonNullable<PassedArgument<S, Deep>>,
]
  ? true
  : false;

/** An interface that is wider than the schema, or lacks one of its keys, is joined with it. */
type WithinSchema<Own, S, Deep, Arrays> = [Own, keyof AcceptedArgument<S, Deep>] extends [
  WholeValue<S, 'input', Loose | 'unfilled'>,
  keyof Own,
]
  ? Own
  : Own & AcceptedArgument<S, Deep, Arrays>;

/** What the caller passes where the body's `Own` type describes the argument with its defaults. */
type BeforeDefaults<Own, S, Deep, Arrays> =
  IsInterface<Own> extends true
    ? WithOptionalDefaults<Own, S, Deep> extends infer Unfilled
      ? true extends
          FillsOneLevel<S, Deep> | ([AcceptedArgument<S, Deep>] extends [Unfilled] ? true : false)
        ? WithinSchema<Unfilled, S, Deep, Arrays>
        : AcceptedArgument<S, Deep, Arrays>
      : never
    : AcceptedArgument<S, Deep, Arrays>;

/** A tuple keeps its shape, and a subclass of `Array` stays itself. */
type WithArrays<Own, Arrays> = [Arrays] extends [never]
  ? Own
  : [Extract<Own, unknown[]>] extends [never]
    ? Own
    : Own extends unknown[]
      ? Exclude<keyof Own, keyof unknown[] | `${number}`> extends never
        ? Readonly<Own>
        : Own
      : Own;

type Annotated<Own, S, Deep, Arrays> =
  Transforms<S> extends true
    ? AcceptedArgument<S, Deep, Arrays>
    : GainsProperties<S, Deep> extends true
      ? BeforeDefaults<Defined<Own>, S, Deep, Arrays>
      : Narrows<Own, S> extends true
        ? WithArrays<Own, Arrays>
        : IsInterface<Defined<Own>> extends true
          ? Defined<Own> & AcceptedArgument<S, Deep, Arrays>
          : AcceptedArgument<S, Deep, Arrays>;

/** What the caller passes: the schema's input, or the body's `Own` type where that says more. */
export type CallerArgument<Own, S, Deep, Arrays> = unknown extends S
  ? Own
  : unknown extends Own
    ? AcceptedArgument<S, Deep, Arrays>
    : [Identical<Own, BodyArgument<S, Deep>>, NamesInterface<Own>] extends [true, false]
      ? AcceptedArgument<S, Deep, Arrays>
      : Annotated<Own, S, Deep, Arrays>;
