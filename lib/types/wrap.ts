import type { AsDeclared, DeclaredFunction } from './call/declared';
import type { ExpectedBody, ExpectedMember, MemberComplaint } from './call/expected';
import type { WithNames } from './call/named';
import type { Terms } from './call/terms';
import type { Wrapper } from './call/wrapper';
import type { Opaque } from './compare';
import type { Callable } from './helpers';

/**
 * What wrapping the body `F` gives. The first branch is never taken: the compiler infers `Place`
 * through it, from where the result is put.
 */
export type Wrapped<T extends Terms, F, Place> = [T] extends [never]
  ? Place
  : unknown extends DeclaredFunction<Place, T['type']>
    ? T['names'] extends readonly string[]
      ? Wrapper<T, F> & WithNames<T, F>
      : Wrapper<T, F>
    : Opaque<AsDeclared<T, F, DeclaredFunction<Place, T['type']>>, T>;

/**
 * The compiler first looks for an overload whose parameters are supertypes of the arguments, and a
 * missing optional property fails that. So one that takes this is tried after all the others.
 */
interface LastResort {
  kind: string;
  '~lastResort'?: never;
}

/**
 * What `create(options)` returns: it wraps a body, or decorates a method or a class. Each signature
 * takes the terms as its own parameter `T`, since the tests in compare.ts wait for that.
 */
export interface Wrap<in out Given extends Terms> {
  /** As a standard decorator. What it decorates keeps its declared type. */
  <F extends Callable, T extends Terms = Given>(
    member: F & ExpectedMember<T, F>,
    context:
      | ClassMethodDecoratorContext
      | ClassSetterDecoratorContext
      | ClassGetterDecoratorContext
      | ClassDecoratorContext,
  ): F;
  /** As a standard decorator of a field that holds a function. */
  <F extends Callable, T extends Terms = Given>(
    member: undefined,
    context: ClassFieldDecoratorContext<unknown, F> & {
      access: { get(holder: never): ExpectedMember<T, F> };
    },
  ): (initial: F) => F;
  /** Under `experimentalDecorators`. What it decorates keeps its declared type. */
  <Member, T extends Terms = Given>(
    target: object,
    key: string | symbol,
    descriptor: TypedPropertyDescriptor<Member> &
      (Member extends Callable ? { value?: ExpectedMember<T, Member> } : unknown),
  ): TypedPropertyDescriptor<Member>;
  /** Refuses a member that contradicts the schemas, in one line and not one for each overload. */
  <F, Field, T extends Terms = Given>(
    member: F,
    context: LastResort & { access?: { get?(holder: never): Field } },
  ): MemberComplaint<T, F extends undefined ? Field : F>;
  /** The same under `experimentalDecorators`. */
  <Member, T extends Terms = Given>(
    target: object,
    key: string | symbol,
    descriptor: TypedPropertyDescriptor<Member> & Partial<LastResort>,
  ): { value: MemberComplaint<T, Member> };
  /** Wraps a function or a class. */
  <F extends Callable = Callable, Place = unknown, T extends Terms = Given>(
    body: ExpectedBody<T, F, DeclaredFunction<Place, T['type']>>,
  ): Wrapped<T, F, Place>;
}
