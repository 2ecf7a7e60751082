import type { Contains, Node } from '../../schema/json/graph/node';
import { equal } from '../../support/equality/equal';
import { isPrimitive } from '../../support/values';
import type { Draw, Made, Maker } from '../drawing/draw';
import { listOf } from '../drawing/makers';
import { not } from './opposites';
import { drawSize, MAX_ITEMS } from './sizes';

/** What the items of an array, or the members of a Set, must be. */
export interface ListRules {
  readonly sizes: readonly [least: number, most: number];
  /** How many items have a schema of their own. */
  readonly prefixLength: number;
  readonly contains: readonly Contains[];
  readonly isUnique: boolean;
  /** @param matched The nodes of `contains` that this item is to pass. */
  makerAt(index: number, matched: readonly Node[], avoided: readonly Node[]): Maker;
}

const TRIES_FOR_A_NEW_ITEM = 10;
const TRIES_FOR_A_NEEDED_ITEM = 500;
const CHANCE_OF_A_REPEAT = 0.1;

/** The items that are to pass one `contains`. They come after the prefix, where there is room. */
function placesFor(
  { least }: Contains,
  length: number,
  prefixLength: number,
  draw: Draw,
): Set<number> {
  const first = length - prefixLength >= least ? prefixLength : 0;
  const start = draw.below(Math.max(length - first, 1));
  return new Set(
    Array.from({ length: least }, (_, at) => first + ((start + at) % (length - first))),
  );
}

function isAmong(items: readonly Made[], { value }: Made): boolean {
  return items.some((item) =>
    isPrimitive(value) ? item.value === value : equal(item.value, value),
  );
}

export function listMaker(rules: ListRules): Maker<unknown[]> {
  const { prefixLength, contains, isUnique } = rules;
  const least = Math.max(rules.sizes[0], ...contains.map((one) => one.least));
  const most = rules.sizes[1];
  if (least > most || least > MAX_ITEMS * 10) return () => undefined;
  const roomy = Math.min(
    Math.max(
      least,
      contains.reduce((sum, one) => sum + one.least, 0),
    ),
    most,
  );

  return (draw) => {
    // The tour visits the items of the prefix, and the first of the others.
    const toured = Array.from(
      { length: draw.isSteered ? Math.min(prefixLength + 1, most) : 0 },
      (_, at) => draw.aimsAt(`item${at}`),
    );
    const fewest = draw.chance(0.8) ? roomy : least;
    const length = Math.max(drawSize(draw, fewest, most, MAX_ITEMS), toured.indexOf(true) + 1);
    const places = contains.map((one) => placesFor(one, length, prefixLength, draw));
    const items: Made[] = [];
    for (let index = 0; index < length; index++) {
      const matched = contains.filter((_, at) => places[at]?.has(index));
      const avoided = contains.filter((one) => one.most < length && !matched.includes(one));
      const make = rules.makerAt(
        index,
        matched.map(({ node }) => node),
        avoided.map(({ node }) => not(node)),
      );
      const isOptional = index >= least;
      const free: Maker = () => draw.freely(make);
      const isSteered = index <= prefixLength || draw.leaning === 0;
      const mayRepeat = !isUnique && contains.length === 0 && index > prefixLength;
      let item =
        mayRepeat && draw.chance(CHANCE_OF_A_REPEAT)
          ? items[prefixLength + draw.below(index - prefixLength)]
          : draw.part(`item${index}`, isSteered ? make : free, isOptional);
      const tries =
        index < fewest || length === most ? TRIES_FOR_A_NEEDED_ITEM : TRIES_FOR_A_NEW_ITEM;
      for (let tried = 0; isUnique && item && isAmong(items, item); tried++) {
        item =
          tried < tries ? draw.part('again', (again) => again.afresh(make), isOptional) : undefined;
      }
      if (!item) break;
      items.push(item);
    }
    const isFixed = (_: unknown, at: number): boolean => at < Math.min(prefixLength, least);
    return items.length < least ? undefined : listOf(items, isFixed, least);
  };
}
