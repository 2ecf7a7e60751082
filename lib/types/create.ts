import type { Expected, ExpectedMember } from './call/body';
import type { Given, GivenList, Limit, RestSchema, SlotSchemas, Terms } from './call/terms';
import type { Wrapper } from './call/wrapper';
import type { Callable } from './helpers';
import type { Mode, OptionsOf, Placement, Schema } from './options';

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
> = [Type] extends [unknown]
  ? {
      type: Type;
      defaults: Defaults;
      min: Limit<Min, Length>;
      max: Limit<Max, Length>;
      validate: SlotSchemas<Validate, Args>;
      rest: RestSchema<Rest, Args>;
      deepDefaults: DeepDefaults;
      nullAsMissing: NullAsMissing;
      context: Given<Context>;
      returns: Given<Returns>;
      asyncValidate: GivenList<AsyncValidate>;
      yields: Given<Yields>;
    }
  : never;

/** What `create(options)` returns: it wraps a body, or decorates a method or a class. */
export interface Wrap<in out T extends Terms> {
  /** As a standard decorator. What it decorates keeps its declared type. */
  <F extends Callable>(
    member: F & ExpectedMember<T, F>,
    context:
      | ClassMethodDecoratorContext
      | ClassSetterDecoratorContext
      | ClassGetterDecoratorContext
      | ClassDecoratorContext,
  ): F;
  /** As a standard decorator of a field that holds a function. */
  <F extends Callable>(
    member: undefined,
    context: ClassFieldDecoratorContext<unknown, F> & {
      access: { get(holder: never): ExpectedMember<T, F> };
    },
  ): (initial: F) => F;
  /** Under `experimentalDecorators`. What it decorates keeps its declared type. */
  <Member>(
    target: object,
    key: string | symbol,
    descriptor: TypedPropertyDescriptor<Member> &
      (Member extends Callable ? { value?: ExpectedMember<T, Member> } : unknown),
  ): TypedPropertyDescriptor<Member>;
  /** Wraps a function or a class. */
  <F extends Callable = Callable>(body: F & Expected<T, F>): Wrapper<T, F>;
}

/** The compiler reads the options once before it knows the body, and again after. One search will do. */
type StrictOnce<F, Strict> = unknown extends F ? Strict : Callable extends F ? false : Strict;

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
    Old = unknown,
    F extends Callable = Callable,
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
      Old,
      StrictOnce<F, Strict>
    >,
    body: F &
      Expected<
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
          Yields
        >,
        F
      >,
  ): Wrapper<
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
      Yields
    >,
    F
  >;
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
    Old = unknown,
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
      Old,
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
      Yields
    >
  >;
}
