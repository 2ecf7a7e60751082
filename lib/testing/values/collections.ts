import * as fc from 'fast-check';
import type { Node } from '../../schema/json/graph/node';
import type { Made, Maker } from '../drawing/draw';
import { listOf, mapMade, shrinkingAs } from '../drawing/makers';
import type { Goal } from './goal';
import { listMaker } from './lists';
import { drawSize, MAX_CHARACTERS } from './sizes';

function collectionsOf(goal: Goal, read: 'keys' | 'values'): Node[] {
  return goal.all(({ collection }) => collection?.[read]);
}

export function membersMaker(goal: Goal, family: 'set' | 'map'): Maker<unknown[]> {
  const nodes = collectionsOf(goal, family === 'set' ? 'values' : 'keys');
  return listMaker({
    sizes: goal.sizes(family),
    prefixLength: 0,
    contains: goal.all(({ collection }) => collection?.contains),
    isUnique: true,
    makerAt: (_, matched, avoided) => goal.makerFor([...nodes, ...matched, ...avoided]),
  });
}

type Entry = [key: unknown, value: unknown];

export function entriesMaker(goal: Goal): Maker<Entry[]> {
  const keysMaker = membersMaker(goal, 'map');
  const valueMaker = goal.makerFor(collectionsOf(goal, 'values'));
  return (draw) => {
    const keys = keysMaker(draw)?.value;
    const entries: Made<Entry>[] = [];
    for (const key of keys ?? []) {
      const made = draw.part('value', entries[0] ? () => draw.freely(valueMaker) : valueMaker);
      if (made) entries.push(mapMade(made, (value) => [key, value]));
    }
    return keys && listOf(entries, () => false);
  };
}

export function bytesMaker(goal: Goal): Maker<number[]> {
  const [minLength, most] = goal.sizes('bytes');
  if (minLength > most || minLength > MAX_CHARACTERS) return () => undefined;
  return (draw) => {
    const length = drawSize(draw, minLength, most, MAX_CHARACTERS);
    const bytes = Array.from({ length }, () => draw.below(256));
    return shrinkingAs(fc.array(fc.nat(255), { minLength, maxLength: length }), bytes);
  };
}
