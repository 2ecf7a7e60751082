import type { Draw, Made, Maker } from '../drawing/draw';
import { listOf, mapMade } from '../drawing/makers';
import type { Goal } from './goal';
import { Shape } from './shape';
import { drawSize, MAX_ITEMS } from './sizes';

type Entry = readonly [key: string, value: unknown];

/** About how many optional properties a random object has, where its schema names many. */
const TYPICAL_OPTIONALS = 5;
const TRIES_FOR_A_KEY = 20;

/** The optional keys that this draw tries: none, all, the one that the tour aims at, or some. */
function drawOptional({ optional }: Shape, draw: Draw): string[] {
  if (optional.length === 0) return [];
  const aimed = optional.filter((_, index) => draw.aimsAt(`optional${index}`));
  const steered = draw.steered('optionals', 2);
  if (steered === 0 || (draw.isFull && draw.leaning !== undefined)) return [];
  if (steered === 1) return [...optional];
  const probability = draw.isFull ? 0 : Math.min(TYPICAL_OPTIONALS / optional.length, 0.6);
  return [...aimed, ...optional.filter(() => draw.chance(probability))];
}

export function objectMaker(goal: Goal): Maker<object> {
  const shape = new Shape(goal);
  const { required, optional } = shape;
  const [least, most] = goal.sizes('object');
  if (Math.max(least, required.size) > most) return () => undefined;
  const steps = new Map([
    ...[...required].map((key, index) => [key, `required${index}`] as const),
    ...optional.map((key, index) => [key, `optional${index}`] as const),
  ]);
  const others = shape.otherKeys();

  return (draw) => {
    const entries = new Map<string, Made<Entry>>();
    const makeEntry = (key: string, step: string): Made<Entry> | undefined => {
      const make = shape.makerAt(key);
      const made = make && draw.part(steps.get(key) ?? step, make, !required.has(key));
      return made && mapMade(made, (value) => [key, value]);
    };
    /** Adds the keys with those that they depend on, or else none of them. */
    function add(keys: Iterable<string>, step = 'other'): boolean {
      const made: Made<Entry>[] = [];
      for (const key of shape.withDependencies(keys)) {
        if (entries.has(key)) continue;
        const entry = entries.size + made.length < most && makeEntry(key, step);
        if (!entry) return false;
        made.push(entry);
      }
      for (const entry of made) entries.set(entry.value[0], entry);
      return true;
    }
    function addOthers(size: number): void {
      for (let misses = 0, count = 0; entries.size < size && misses < TRIES_FOR_A_KEY; count++) {
        const before = entries.size;
        const key = draw.part(
          'key',
          count === 0 ? others.make : () => draw.afresh(others.make),
          true,
        );
        if (!key) return;
        if (count === 0) add([key.value as string]);
        else draw.freely(() => void add([key.value as string]));
        misses = entries.size > before ? 0 : misses + 1;
      }
    }

    if (!add(required)) return undefined;
    for (const key of drawOptional(shape, draw)) add([key]);
    const start = draw.below(optional.length + 1);
    for (let at = 0; entries.size < least && at < optional.length; at++) {
      add([optional[(start + at) % optional.length] as string]);
    }
    const fewest = Math.max(least, entries.size);
    const aimed = others.isMeant && [draw.aimsAt('key'), draw.aimsAt('other')].includes(true);
    const size = others.isMeant ? drawSize(draw, fewest, most, MAX_ITEMS) : fewest;
    addOthers(Math.max(size, aimed ? entries.size + 1 : 0));
    if (entries.size < least) return undefined;
    const list = listOf([...entries.values()], ([key]) => required.has(key), least);
    return mapMade(list, Object.fromEntries<unknown>);
  };
}
