import type { Defined, IsBelow } from '../helpers';
import type { HasDefault } from '../schema/presence';
import type { Shorthand } from '../schema/shorthand';
import type { IsOptional, CallerArgument } from './argument';
import type { Terms } from './terms';

/** One slot as the caller sees it. */
export interface Slot<Parameter = unknown[], Presence = 'required' | 'needed' | 'optional'> {
  /** A tuple of one, since only a tuple can carry a parameter's name. */
  parameter: Parameter;
  /** `'needed'`: the schema would let the slot stay empty, but the body's annotation does not. */
  presence: Presence;
}

export interface Layout<
  Slots = unknown[],
  Names = unknown[],
  Extra = unknown[],
  InPlace = unknown[],
  Last = unknown[],
> {
  slots: Slots;
  /** The body's parameters after the slots. */
  names: Names;
  /** The arguments past the slots. */
  extra: Extra;
  /** The wrapper's parameters, where arguments stay in place. */
  inPlace: InPlace;
  /** The fixed arguments that end every list. */
  last: Last;
}

/** The first parameter of `Names`, with the type `Type`. */
export type Named<Names, Type, Otherwise extends unknown[] = [arg: Type]> = Names extends [
  unknown,
  ...unknown[],
]
  ? Names extends [...infer First extends [unknown], ...unknown[]]
    ? { [Index in keyof First]: Type }
    : never
  : Otherwise;

export type AfterFirst<List> = List extends [unknown, ...infer Others] ? Others : List;

/** The names alone, which are cheap to take apart. Every parameter is required. */
export type NamesOf<Own extends unknown[]> = { [Index in keyof Own]-?: 0 };

/** The type of the body's parameter in a slot. A rest parameter needs no argument. */
export type OwnAt<Own extends unknown[], Index extends number> = `${Index}` extends keyof Own
  ? Own[Index]
  : number extends Own['length']
    ? Own[Index] | undefined
    : unknown;

type PresenceOf<Own, S> =
  IsOptional<S> extends false
    ? 'required'
    : undefined extends Own
      ? 'optional'
      : true extends HasDefault<S> | (S extends { '~standard': unknown } ? true : never)
        ? 'optional'
        : S extends { '~schema': { '~standard': unknown } }
          ? 'optional'
          : 'needed';

type DescribedSlot<T extends Terms, Names, Own, S, Presence = PresenceOf<Own, S>> = Slot<
  Named<
    Names,
    Presence extends 'optional'
      ? | CallerArgument<Own, S, T['deepDefaults'], T['arrays']>
        | Shorthand<S>
        | undefined
        | (T['nullAsMissing'] extends true ? null : never)
      : Defined<CallerArgument<Own, S, T['deepDefaults'], T['arrays']>> | Shorthand<S>
  >,
  Presence
>;

/** Past `validate`, `rest` checks an argument only where one is passed. */
type FurtherSlot<T extends Terms, Names, Own> = Slot<
  Named<
    Names,
    CallerArgument<
      IsOptional<T['rest']> extends true ? Own : Defined<Own>,
      T['rest'],
      T['deepDefaults'],
      T['arrays']
    >
  >,
  undefined extends Own ? 'optional' : 'needed'
>;

type RestOf<List extends unknown[]> = List extends [unknown?, ...infer Others]
  ? '0' extends keyof List
    ? RestOf<Others>
    : List[number]
  : unknown;

/** The arguments past the slots: those of `rest`, or of the body's own rest parameter. */
type ExtraFor<T extends Terms, Own extends unknown[]> = T['max'] extends unknown[]
  ? []
  : number extends Own['length']
    ? [...rest: CallerArgument<RestOf<Own>, T['rest'], T['deepDefaults'], T['arrays']>[]]
    : unknown extends T['rest']
      ? []
      : [...rest: CallerArgument<unknown, T['rest'], T['deepDefaults'], T['arrays']>[]];

type LastFor<List, Deep, Arrays> = {
  -readonly [Index in keyof List]:
    | CallerArgument<unknown, List[Index], Deep, Arrays>
    | (IsOptional<List[Index]> extends true ? undefined : never);
};

type SlotAt<
  T extends Terms,
  Own extends unknown[],
  Names,
  Index extends number,
> = `${Index}` extends keyof T['validate']
  ? DescribedSlot<T, Names, OwnAt<Own, Index>, T['validate'][Index]>
  : FurtherSlot<T, Names, OwnAt<Own, Index>>;

/**
 * Lays out as many slots as the longest tuple in `Shapes` has items. `Sure` and `Maybe` are the
 * parameters that a call must and may pass.
 *
 * No condition here tests a slot's type: the compiler would walk through all of it each time.
 */
export type LayoutOf<
  T extends Terms,
  Own extends unknown[],
  Shapes,
  Min,
  Names extends unknown[] = NamesOf<Own>,
  Done extends unknown[] = [],
  Sure extends unknown[] = [],
  Maybe extends unknown[] = [],
  Next extends Slot = SlotAt<T, Own, Names, Done['length']>,
> =
  true extends IsBelow<Done, Shapes>
    ? Next['presence'] | IsBelow<Done, Min> extends 'optional' | false
      ? LayoutOf<
          T,
          Own,
          Shapes,
          Min,
          AfterFirst<Names>,
          [...Done, Next],
          Sure,
          [...Maybe, ...Next['parameter']]
        >
      : LayoutOf<
          T,
          Own,
          Shapes,
          Min,
          AfterFirst<Names>,
          [...Done, Next],
          [...Sure, ...Maybe, ...Next['parameter']]
        >
    : Layout<
        Done,
        Names,
        ExtraFor<T, Own>,
        [...Sure, ...Partial<Maybe>, ...ExtraFor<T, Own>],
        LastFor<T['last'], T['deepDefaults'], T['arrays']>
      >;
