import type { DeclaredFunction } from './call/declared';
import type { ExpectedBody } from './call/expected';
import type { ChangesCalls, FitsGenericSignature } from './call/generic';
import type { GenericParameters, GenericResult } from './call/generic-signature';
import type { Given, GivenList, Limit, RestSchema, SlotSchemas, Terms } from './call/terms';
import type { Callable } from './helpers';
import type { Mode, Options, OptionsOf, Placement, Schema } from './options';
import type { ArgumentSchema, ArgumentSchemas } from './strict';
import type { Wrap, Wrapped } from './wrap';

type Schemas = readonly Schema[];

/** A conditional type, so that no alias is left on the result for a declaration file to name. */
type TermsOf<
  Type,
  Defaults,
  Min,
  Max,
  Length,
  Validate,
  DeepDefaults,
  NullAsMissing,
  Rest,
  Args,
  Context,
  Returns,
  AsyncValidate,
  Yields,
  Last,
  Promisify,
  Names,
  Post,
  Strict,
> = [Type] extends [unknown]
  ? {
      type: Type;
      defaults: Defaults;
      min: Limit<Min, Length>;
      max: Limit<Max, Length>;
      validate: ArgumentSchemas<SlotSchemas<Validate, Args>, Strict>;
      rest: ArgumentSchema<RestSchema<Rest, Args>, Strict>;
      last: ArgumentSchemas<GivenList<Last>, Strict>;
      promisify: Promisify;
      names: number extends (Names & readonly unknown[])['length'] ? undefined : Names;
      deepDefaults: DeepDefaults;
      nullAsMissing: NullAsMissing;
      context: Given<Context>;
      returns: Given<Returns>;
      asyncValidate: GivenList<AsyncValidate>;
      yields: Given<Yields>;
      post: Post;
      arrays: 'readonly';
    }
  : never;

/** The compiler reads the options once before it knows the body, and again after. One search will do. */
type StrictOnce<F, Strict> = unknown extends F ? Strict : Callable extends F ? false : Strict;

/**
 * One more parameter, where the generic overload does not apply. An overload with too many is left
 * out of the compiler's message. `F` is `unknown` until the compiler has read a generic body, and
 * `Own` stays `never` for any other.
 */
type UnlessGeneric<T extends Terms, Key, F, Own extends unknown[]> = [
  ChangesCalls<T>,
  Key,
] extends [true, keyof Options]
  ? unknown extends F
    ? []
    : [Own['length']] extends [never]
      ? [never]
      : FitsGenericSignature<T, F> extends true
        ? []
        : [never]
  : [never];

/** Were this a function type, the compiler would put off each `create` that is an argument. */
interface OneSignature<Parameters extends unknown[], Result> {
  (...args: Parameters): Result;
}

/** `create`. Each option has a type parameter of its own, and `T` gathers what they say. */
export interface Create<in out Strict> {
  /**
   * Gives a function or a class a signature. The schemas type the body and the wrapper.
   *
   * @example
   * const repeat = create({ validate: ['string', { type: 'integer', default: 2 }] }, (text, times) =>
   *   text.repeat(times),
   * );
   * repeat('ab'); // 'abab'
   */
  <
    const Type extends Mode | undefined = undefined,
    const Defaults extends Placement | undefined = undefined,
    const Min extends number | undefined = undefined,
    const Max extends number | undefined = undefined,
    const Length extends number | undefined = undefined,
    const Validate extends Schemas = Schemas,
    const DeepDefaults extends boolean | undefined = undefined,
    const NullAsMissing extends boolean | undefined = undefined,
    const Rest extends Schema = Schema,
    const Args extends Schema = Schema,
    const Context extends Schema = Schema,
    const Returns extends Schema = Schema,
    const AsyncValidate extends Schemas = Schemas,
    const Yields extends Schema = Schema,
    const Last extends Schemas = Schemas,
    const Throws extends Schemas = Schemas,
    const Promisify extends boolean | undefined = undefined,
    const Names extends readonly string[] = readonly string[],
    Old = unknown,
    Post = unknown,
    F extends Callable = Callable,
    Place = unknown,
    T extends Terms = TermsOf<
      Type,
      Defaults,
      Min,
      Max,
      Length,
      Validate,
      DeepDefaults,
      NullAsMissing,
      Rest,
      Args,
      Context,
      Returns,
      AsyncValidate,
      Yields,
      Last,
      Promisify,
      Names,
      Post,
      Strict
    >,
  >(
    options: OptionsOf<
      Type,
      Defaults,
      Min,
      Max,
      Length,
      Validate,
      DeepDefaults,
      NullAsMissing,
      Rest,
      Args,
      Context,
      Returns,
      AsyncValidate,
      Yields,
      Last,
      Throws,
      Promisify,
      Names,
      Old,
      Post,
      Strict,
      StrictOnce<F, Strict>
    >,
    body: ExpectedBody<T, F, DeclaredFunction<Place, T['type']>, true>,
  ): Wrapped<T, F, Place>;
  /**
   * Gives a generic function a signature. The wrapper has its type parameters.
   *
   * @example
   * const take = create(
   *   { validate: ['array', { type: 'integer', default: 1 }] },
   *   <Item>(items: Item[], count: number) => items.slice(0, count),
   * );
   * take(['a', 'b']); // string[]
   */
  <
    const Type extends Mode | undefined = undefined,
    const Defaults extends Placement | undefined = undefined,
    const Min extends number | undefined = undefined,
    const Max extends number | undefined = undefined,
    const Length extends number | undefined = undefined,
    const Validate extends Schemas = Schemas,
    const DeepDefaults extends boolean | undefined = undefined,
    const NullAsMissing extends boolean | undefined = undefined,
    const Rest extends Schema = Schema,
    const Args extends Schema = Schema,
    const Context extends Schema = Schema,
    const Returns extends Schema = Schema,
    const AsyncValidate extends Schemas = Schemas,
    const Yields extends Schema = Schema,
    const Last extends Schemas = Schemas,
    const Throws extends Schemas = Schemas,
    const Promisify extends boolean | undefined = undefined,
    const Names extends readonly string[] = readonly string[],
    Old = unknown,
    Post = unknown,
    Key extends PropertyKey = never,
    F = unknown,
    Own extends unknown[] = never,
    Result = never,
    T extends Terms = TermsOf<
      Type,
      Defaults,
      Min,
      Max,
      Length,
      Validate,
      DeepDefaults,
      NullAsMissing,
      Rest,
      Args,
      Context,
      Returns,
      AsyncValidate,
      Yields,
      Last,
      Promisify,
      Names,
      Post,
      Strict
    >,
  >(
    options: OptionsOf<
      Type,
      Defaults,
      Min,
      Max,
      Length,
      Validate,
      DeepDefaults,
      NullAsMissing,
      Rest,
      Args,
      Context,
      Returns,
      AsyncValidate,
      Yields,
      Last,
      Throws,
      Promisify,
      Names,
      Old,
      Post,
      Strict
    > &
      Partial<Record<Key, unknown>>,
    body: F & NoInfer<(...args: Own) => Result>,
    ...none: UnlessGeneric<T, Key, F, Own>
  ): OneSignature<GenericParameters<T, Own, Result>, GenericResult<T, Result>>;
  /**
   * Returns `body => wrapper`, which is also a decorator.
   *
   * @example
   * class Account {
   *   \@create({ validate: [{ type: 'number', minimum: 0, required: true }] })
   *   deposit(amount: number) {}
   * }
   */
  <
    const Type extends Mode | undefined = undefined,
    const Defaults extends Placement | undefined = undefined,
    const Min extends number | undefined = undefined,
    const Max extends number | undefined = undefined,
    const Length extends number | undefined = undefined,
    const Validate extends Schemas = Schemas,
    const DeepDefaults extends boolean | undefined = undefined,
    const NullAsMissing extends boolean | undefined = undefined,
    const Rest extends Schema = Schema,
    const Args extends Schema = Schema,
    const Context extends Schema = Schema,
    const Returns extends Schema = Schema,
    const AsyncValidate extends Schemas = Schemas,
    const Yields extends Schema = Schema,
    const Last extends Schemas = Schemas,
    const Throws extends Schemas = Schemas,
    const Promisify extends boolean | undefined = undefined,
    const Names extends readonly string[] = readonly string[],
    Old = unknown,
    Post = unknown,
  >(
    options: OptionsOf<
      Type,
      Defaults,
      Min,
      Max,
      Length,
      Validate,
      DeepDefaults,
      NullAsMissing,
      Rest,
      Args,
      Context,
      Returns,
      AsyncValidate,
      Yields,
      Last,
      Throws,
      Promisify,
      Names,
      Old,
      Post,
      Strict
    >,
  ): Wrap<
    TermsOf<
      Type,
      Defaults,
      Min,
      Max,
      Length,
      Validate,
      DeepDefaults,
      NullAsMissing,
      Rest,
      Args,
      Context,
      Returns,
      AsyncValidate,
      Yields,
      Last,
      Promisify,
      Names,
      Post,
      Strict
    >
  >;
}
