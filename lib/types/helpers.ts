/** What a predicate or a condition gets where no schema says more. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- `unknown` would refuse `(count) => count > 0`.
export type Unchecked = any;

/** Every function and every class. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- It has no signature, so it lends none to a body's parameters.
export type Callable = Function;

/** Keeps the name of the alias that it stands in from showing in an editor. */
export type Unaliased<Type> = [Type] extends [unknown] ? Type : never;

/** An interface's members without its name, which a user's declaration file could not import. */
export type Anonymous<Type> = { [Key in keyof Type]: Type[Key] } & {};

/** In a union it adds nothing, but lets the compiler infer `Type` from what stands there. */
export type InferenceSite<Type> = [Type] extends [never] ? Type : never;

/** `any` becomes `unknown`. */
export type AnyAsUnknown<Type> = unknown extends Type ? unknown : Type;

/** Unlike `Exclude` alone, it keeps the name of a union that has no `undefined`. */
export type Defined<Type> = undefined extends Type ? Exclude<Type, undefined> : Type;

/** Whether each type is assignable to the other. */
export type MutuallyAssignable<One, Other> = [One, Other] extends [Other, One] ? true : false;

/** Stricter than `MutuallyAssignable`: it tells `any`, and an optional property more, apart. */
export type Identical<One, Other> =
  (<Probe>(probe: Probe) => Probe extends One ? 1 : 0) extends <Probe>(
    probe: Probe,
  ) => Probe extends Other ? 1 : 0
    ? true
    : false;

/** A function with one signature matches both of these with it. */
export type IsOverloaded<F> = F extends
  { (...args: infer One): unknown; (...args: infer Other): unknown } | Callable
  ? Identical<One, Other> extends true
    ? false
    : true
  : false;

/** A list that was written out. One of unknown length may hold its own type, without end. */
export type Branches = readonly [unknown, ...unknown[]];

/** The item at `Index`, where the list is a tuple that has one there. */
export type At<
  List extends readonly unknown[],
  Index extends number,
  Otherwise = unknown,
> = `${Index}` extends keyof List ? List[Index] : Otherwise;

/** A number as a tuple of that length, or `undefined` where it is no literal from 0 to 64. */
export type Count<Length, Items extends 0[] = []> = [Length] extends [undefined]
  ? undefined
  : number extends Length
    ? undefined
    : [Length] extends [Items['length']]
      ? Items
      : Items['length'] extends 64
        ? undefined
        : Count<Length, [...Items, 0]>;

/** Whether `Items` is shorter than a tuple in `Limit`. */
export type IsBelow<Items extends unknown[], Limit> = Limit extends undefined
  ? false
  : `${Items['length']}` extends keyof Limit
    ? true
    : false;
