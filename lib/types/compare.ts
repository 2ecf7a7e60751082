// Inside generic code a condition often has no answer yet, and the compiler then leaves the whole
// type around it unresolved. The tests in this file answer all the same.

/**
 * Holds a test back until the user's call. `Gate` is any type that is known only then, such as the
 * terms. Without it the compiler would answer here, where everything is a type parameter.
 */
type Held<Type, Gate> = Gate extends unknown ? { held: Type } : never;

/** `Type`, in a form that the compiler neither infers from nor explores before the call is known. */
export type Opaque<Type, Gate> = Held<Type, Gate> extends { held: infer Same } ? Same : never;

type Condition<Other, Yes, No> = Other extends object ? Yes : No;

/** The test's result, or both of its branches where the compiler has put it off. */
type Outcomes<Test, Gate> =
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- `Other` keeps the pattern a condition.
  Held<Test, Gate> extends { held: Condition<infer Other, infer Yes, infer No> } | object
    ? Yes | No
    : never;

/** Whether `Source` is assignable to `Target`, or `boolean` where a type parameter decides. */
type Compare<Source, Target, Gate> = Outcomes<
  Held<Source, Gate> extends { held: Target } ? true : false,
  Gate
>;

/** Whether `Source` is assignable to `Target` whatever the user's type parameters are. */
export type AlwaysFits<Source, Target, Gate> =
  Compare<Source, Target, Gate> extends true ? true : false;

/** Whether `Source` is assignable to `Target` where the user's type parameters are `any`. */
export type MayFit<Source, Target, Gate> =
  true extends Compare<Source, Target, Gate> ? true : false;
