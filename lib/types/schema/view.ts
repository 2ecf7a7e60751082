/**
 * One schema has a slightly different type for each contract. A view is a union of these words, and
 * `never` is the plain type.
 *
 * - `open`: for one who supplies the value. An object that lists no `properties` takes more keys.
 * - `readonly`: for one who supplies the value. Arrays are read-only.
 * - `loose`: for judging a type that the user wrote. A class is a function.
 * - `unfilled`: a property with a default may be left out.
 * - `filled`: a property with a default is there.
 */
export type View = 'open' | 'readonly' | 'loose' | 'unfilled' | 'filled';

export type Loose = 'open' | 'readonly' | 'loose';

/** Defaults are filled through `properties`, `items` and `$ref` alone. */
export type WithoutDefaults<V> = Exclude<V, 'unfilled' | 'filled'>;

export type ListIn<V, List> = 'readonly' extends V ? Readonly<List> : List;
