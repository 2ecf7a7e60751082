import type { Count, IsBelow } from '../helpers';
import type { ValueOf } from './value';
import type { ListIn } from './view';

/** The schema of the items after a tuple's own, which `Keyword` gives. */
type After<S, Keyword extends string> =
  S extends Record<Keyword, infer Rest>
    ? Rest
    : S extends { unevaluatedItems: infer Rest }
      ? Rest
      : true;

type Tuple<
  S,
  List,
  Rest,
  V,
  Root,
  Items extends unknown[] = [],
  Seen extends 0[] = [],
> = S extends { maxItems: Seen['length'] }
  ? ListIn<V, Items>
  : List extends readonly [infer First, ...infer Others]
    ? Tuple<
        S,
        Others,
        Rest,
        V,
        Root,
        IsBelow<Seen, S extends { minItems: infer Least } ? Count<Least> : undefined> extends true
          ? [...Items, ValueOf<First, V, Root>]
          : [...Items, ValueOf<First, V, Root>?],
        [...Seen, 0]
      >
    : List extends readonly []
      ? ListIn<V, [Rest] extends [false] ? Items : [...Items, ...ValueOf<Rest, V, Root>[]]>
      : ListIn<V, unknown[]>;

export type ArrayType<S, V, Root> = S extends { prefixItems: infer List }
  ? Tuple<S, List, After<S, 'items'>, V, Root>
  : S extends { items: infer Items }
    ? [Items] extends [readonly unknown[]]
      ? Tuple<S, Items, After<S, 'additionalItems'>, V, Root>
      : // Written out, so that the compiler reads the items late and a schema can hold itself.
        'readonly' extends V
        ? readonly ValueOf<Items, V, Root>[]
        : ValueOf<Items, V, Root>[]
    : ListIn<V, unknown[]>;
