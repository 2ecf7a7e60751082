import type { IsBelow } from '../helpers';
import type { Layout, Slot } from './slots';

/** The placements under which an argument can land in a later slot. */
export type MovingPlacement = 'right' | 'match';

type Optional = Slot<unknown[], 'optional'>;

/** Every slot, in order. */
type All<Slots, List extends unknown[] = []> = Slots extends [
  infer First extends Slot,
  ...infer Others,
]
  ? All<Others, [...List, ...First['parameter']]>
  : List;

type Left<Slots> = Slots extends [...infer Before, Optional] ? [...Left<Before>, All<Before>] : [];

/** The leftmost optional slot is the first to go without. */
type Right<Slots, Before extends unknown[] = []> = Slots extends [
  infer First extends Slot,
  ...infer Others,
]
  ? First extends Optional
    ? [...Right<Others, Before>, All<Others, Before>]
    : First['presence'] extends 'required'
      ? Right<Others, [...Before, ...First['parameter']]>
      : []
  : [];

type Append<Lists, Last extends unknown[]> = {
  [Index in keyof Lists]: Lists[Index] extends unknown[] ? [...Lists[Index], ...Last] : never;
};

/** Each optional slot doubles the lists, so past five the compiler gets `undefined` for them. */
type Subsets<Slots, Lists extends unknown[] = [[]]> = Slots extends [
  infer First extends Slot,
  ...infer Others,
]
  ? First extends Optional
    ? Lists['length'] extends 32
      ? undefined
      : Subsets<Others, [...Lists, ...Append<Lists, First['parameter']>]>
    : Subsets<Others, Append<Lists, First['parameter']>>
  : Lists;

type AtLeast<Lists, Min> = Lists extends [infer First extends unknown[], ...infer Others]
  ? IsBelow<First, Min> extends true
    ? AtLeast<Others, Min>
    : [First, ...AtLeast<Others, Min>]
  : [];

/** Under `'match'` the extra arguments may follow any choice of slots. */
type Match<Slots, Min, Extra extends unknown[]> =
  Subsets<Slots> extends infer Lists extends unknown[]
    ? Append<AtLeast<Lists, Min>, Extra>
    : [[...args: (All<Slots>[number] | Extra[number])[]]];

type SlotLists<L extends Layout, Placement, Min> = [Placement] extends ['match']
  ? Match<L['slots'], Min, L['extra']>
  : [
      ...AtLeast<[Placement] extends ['right'] ? Right<L['slots']> : Left<L['slots']>, Min>,
      [...All<L['slots']>, ...L['extra']],
    ];

/** Each list of arguments that placement allows, with no optional parameter. The fullest is last. */
export type ExactLists<L extends Layout, Placement, Min> = L['last'] extends []
  ? SlotLists<L, Placement, Min>
  : Append<SlotLists<L, Placement, Min>, L['last']>;

/** Whether optional parameters can say every list. */
export type StaysInPlace<Placement, Last> = [Placement] extends [MovingPlacement]
  ? false
  : Last extends readonly []
    ? true
    : false;

/** The same calls as `ExactLists`, in one list where optional parameters can say it. */
export type Lists<L extends Layout, Placement, Min> =
  StaysInPlace<Placement, L['last']> extends true ? [L['inPlace']] : ExactLists<L, Placement, Min>;
