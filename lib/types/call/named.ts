// The option `parameterNames`: a wrapper's arguments as one object, which is a tool's input.
import type { CallerArgument, IsOptional } from './argument';
import type { BeforeCallback } from './callback';
import type { SlotTerms, WithoutLast } from './last';
import type { DirectLayout } from './modes/direct';
import type { AfterFirst, Layout, LayoutOf, NamesOf, Slot } from './slots';
import type { Terms } from './terms';

type WithoutCallback<Own extends unknown[]> = number extends Own['length']
  ? Own extends [...infer Before, unknown]
    ? Before
    : Own
  : Own;

type LayoutIn<T extends Terms, Own extends unknown[]> = [T['type']] extends ['async']
  ? LayoutOf<
      T,
      WithoutCallback<Own>,
      BeforeCallback<T, NamesOf<WithoutCallback<Own>>>,
      AfterFirst<T['min']>
    >
  : DirectLayout<T, Own>;

type LastSlots<T extends Terms, Last extends readonly unknown[]> = {
  -readonly [Index in keyof Last]: Slot<
    [CallerArgument<unknown, Last[Index], T['deepDefaults'], T['arrays']>],
    IsOptional<Last[Index]> extends true ? 'optional' : 'required'
  >;
};

/** In the order of the names: the slots, one list for `rest`, and those of `last`. */
type SlotsOf<T extends Terms, L> =
  L extends Layout<infer Slots extends unknown[], unknown, infer Extra extends unknown[], unknown>
    ? unknown extends T['rest']
      ? Slots
      : [...Slots, Slot<[readonly Extra[number][]], 'optional'>, ...LastSlots<T, T['last']>]
    : never;

type Gathered<Names, Slots, Done = unknown> = [Names, Slots] extends [
  readonly [infer Name extends string, ...infer OtherNames],
  [Slot<[infer Type], infer Presence>, ...infer OtherSlots],
]
  ? Gathered<
      OtherNames,
      OtherSlots,
      Done & (Presence extends 'optional' ? Partial<Record<Name, Type>> : Record<Name, Type>)
    >
  : { [Key in keyof Done]: Done[Key] };

/** What a wrapper's type gains from `parameterNames`. */
export type WithNames<T extends Terms, F> = F extends (...args: infer Own) => unknown
  ? {
      /** Only a type: it tells `toTool` the arguments by name. */
      readonly '~arguments'?: Gathered<
        T['names'],
        T['last'] extends readonly []
          ? SlotsOf<T, LayoutIn<T, Own>>
          : SlotsOf<T, LayoutIn<SlotTerms<T>, WithoutLast<T, Own>>>
      >;
    }
  : unknown;
