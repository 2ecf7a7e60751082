// The option `last`: fixed arguments that follow the variadic ones.
import type { AfterFirst, Named } from './slots';
import type { Amended, Terms } from './terms';

/** `Count` without one item for each of `List`. */
type Minus<Count, List> = List extends readonly [unknown, ...infer Others]
  ? Minus<AfterFirst<Count>, Others>
  : Count;

/** The terms for laying out the slots, of which the arguments of `last` fill none. */
export type SlotTerms<T extends Terms> = Amended<
  T,
  { min: Minus<T['min'], T['last']>; max: undefined }
>;

/** The parameters in the slots of `Shape`, with their names. */
type LeadingItems<Own, Shape> = Shape extends readonly [unknown, ...infer Others]
  ? Own extends [unknown, ...infer After]
    ? [...Named<Own, Own[0]>, ...LeadingItems<After, Others>]
    : []
  : [];

type CallbackOf<Own> = Own extends [...unknown[], infer Callback] ? Callback : unknown;

/** The body's parameters as if `last` were not there. The schemas alone type what follows the slots. */
export type WithoutLast<T extends Terms, Own extends unknown[]> = [
  ...LeadingItems<Own, T['validate']>,
  ...unknown[],
  ...(T['type'] extends 'async' ? [CallbackOf<Own>] : []),
];
