import type * as fc from 'fast-check';
import { noteRemake } from '../drawing/copy';
import { Draw, type Made, type Maker } from '../drawing/draw';
import { generateOrGiveUp } from '../drawing/metered';

type Drawn = fc.Value<unknown>;

/**
 * The values of a user's arbitrary. They may be instances that the function changes and nothing can
 * copy, so each call gets one that has been drawn and shrunk again in the same way.
 */
export function makerOfArbitrary(arbitrary: fc.Arbitrary<unknown>): Maker {
  const shrinksOf = ({ value, context }: Drawn): Iterable<Drawn> =>
    arbitrary.shrink(value, context);

  function shrinkAt(drawn: Drawn, index: number): Drawn {
    for (const one of shrinksOf(drawn)) if (index-- === 0) return one;
    return drawn;
  }

  function madeOf(drawn: Drawn, again: () => Drawn): Made {
    function* smaller(): Iterable<Made> {
      let count = 0;
      for (const one of shrinksOf(drawn)) {
        const index = count++;
        yield madeOf(one, () => shrinkAt(again(), index));
      }
    }
    return { value: noteRemake(drawn.value, () => again().value), smaller };
  }

  return (draw) => {
    const start = draw.random.clone();
    const drawn = generateOrGiveUp(arbitrary, draw);
    return (
      drawn && madeOf(drawn, () => generateOrGiveUp(arbitrary, new Draw(start.clone())) ?? drawn)
    );
  };
}
