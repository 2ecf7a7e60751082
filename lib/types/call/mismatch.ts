// The compiler explains a mismatch of two functions from the outside in, with the cause last. These
// types find the cause and spell it as a key, which the first line of the message then shows:
//
//   Argument of type '() => { port: string; }' is not assignable to parameter of type
//   '{ "result (port) must be": number; }'.
import type { Callable, Defined, Identical } from '../helpers';

type Place<Subject extends string, Path extends string> = Path extends ''
  ? Subject
  : `${Subject} (${Path extends `.${infer Bare}` ? Bare : Path})`;

/** A conditional type, so that the message shows the key and not this name. */
export type Complaint<Text extends string, Wanted> = [Wanted] extends [unknown]
  ? { [Key in Text]: Wanted }
  : never;

type Includes<List extends unknown[], Type> = true extends {
  [Index in keyof List]: Identical<List[Index], Type>;
}[number]
  ? true
  : false;

type InProperties<
  Actual,
  Wanted,
  Subject extends string,
  Path extends string,
  Seen extends unknown[],
> = {
  [Key in keyof Wanted & string]-?: Key extends keyof Actual
    ? Search<Actual[Key], Wanted[Key], Subject, `${Path}.${Key}`, Seen>
    : object extends Pick<Wanted, Key>
      ? never
      : Complaint<`${Place<Subject, `${Path}.${Key}`>} is required`, Wanted[Key]>;
}[keyof Wanted & string];

/** A union of objects shows no single branch to blame, so the search ends there. */
type InParts<
  Actual,
  Wanted,
  Subject extends string,
  Path extends string,
  Seen extends unknown[],
  Union = Wanted,
> = Wanted extends unknown
  ? [Union] extends [Wanted]
    ? [Actual, Wanted] extends [readonly (infer Item)[], readonly (infer WantedItem)[]]
      ? Search<Item, WantedItem, Subject, `${Path}[]`, Seen>
      : Actual extends Callable | readonly unknown[]
        ? never
        : Wanted extends Callable | readonly unknown[] | { [Symbol.toStringTag]: string } | Date
          ? never
          : Actual extends object
            ? InProperties<Actual, Wanted, Subject, Path, Seen>
            : never
    : never
  : never;

/** Stands for a type that holds itself, which is blamed where the search first met it. */
type BlamedAbove = null;

/** `Seen` holds the types on the way down. */
type Search<
  Actual,
  Wanted,
  Subject extends string,
  Path extends string,
  Seen extends unknown[],
> = Actual extends Wanted
  ? never
  : Includes<Seen, Actual> extends true
    ? BlamedAbove
    : (
          Seen['length'] extends 10
            ? never
            : InParts<Actual, Extract<Wanted, object>, Subject, Path, [...Seen, Actual]>
        ) extends infer Deeper
      ? [Deeper] extends [never]
        ? Complaint<
            `${Place<Subject, Path>} must be`,
            Actual extends undefined ? Wanted : Defined<Wanted>
          >
        : Deeper
      : never;

/** A complaint for each of the deepest places at which `Actual` is no `Wanted`, or `never`. */
export type Mismatch<Actual, Wanted, Subject extends string> = Exclude<
  Search<Actual, Wanted, Subject, '', []>,
  BlamedAbove
>;

/** A union of complaints as one object, which the message shows in full. */
export type Merged<Complaints> = [Complaints] extends [unknown]
  ? { [One in Complaints as keyof One]: One[keyof One] }
  : never;
