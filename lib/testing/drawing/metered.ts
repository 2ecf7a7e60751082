import type * as fc from 'fast-check';
import type { Callable } from '../../support/values';
import type { Draw } from './draw';

const STARVED = new Error('The draw has run out of fuel');
const NUMBERS_FOR_ONE_FUEL = 8;

/** The methods of `Random`, in any version of fast-check. */
const METHODS = 'next nextBoolean nextInt nextBigInt nextArrayInt nextDouble clone getState';

/** Stands in for a draw's `Random`, and spends the draw's fuel. */
class MeteredRandom {
  /** An arbitrary may keep its `Random` for later, as one of endless streams does. */
  isMetering = true;

  constructor(readonly draw: Draw) {}
}

for (const name of METHODS.split(' ')) {
  Reflect.set(MeteredRandom.prototype, name, function (this: MeteredRandom, ...args: unknown[]) {
    const { draw, isMetering } = this;
    if (isMetering && !draw.spend(1 / NUMBERS_FOR_ONE_FUEL)) throw STARVED;
    return Reflect.apply(Reflect.get(draw.random, name) as Callable, draw.random, args);
  });
}

/** Draws from an arbitrary whose `filter` may never be satisfied, for as long as there is fuel. */
export function generateOrGiveUp<Value>(
  arbitrary: fc.Arbitrary<Value>,
  draw: Draw,
): fc.Value<Value> | undefined {
  const metered = new MeteredRandom(draw);
  try {
    return arbitrary.generate(metered as never, draw.chance(0.5) ? 2 : undefined);
  } catch (thrown) {
    if (thrown === STARVED) return undefined;
    throw thrown;
  } finally {
    metered.isMetering = false;
  }
}
