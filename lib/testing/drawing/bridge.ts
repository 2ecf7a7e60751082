// Where makers meet fast-check, whose versions 3, 4 and 5 differ in these places.
/* eslint-disable @typescript-eslint/no-unsafe-class-instance-assignment -- the types are version 4's */
import * as fc from 'fast-check';
import type { Made } from './draw';
import { mapEach } from './makers';

const inAnyVersion: Partial<typeof fc> = fc;

/** Version 5 has no `Stream`, and takes any iterator. */
function streamOf<Item>(items: Iterable<Item>): fc.Stream<Item> {
  const iterator = items as IterableIterator<Item>;
  return inAnyVersion.Stream ? new fc.Stream(iterator) : (iterator as fc.Stream<Item>);
}

export class MadeArbitrary<Value> extends fc.Arbitrary<Value> {
  constructor(
    private readonly make: (random: fc.Random) => Made<Value>,
    private readonly copy: (value: Value) => Value = (value) => value,
  ) {
    super();
  }

  generate(random: fc.Random): fc.Value<Value> {
    return this.toValue(this.make(random));
  }

  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- the type guard needs the name
  canShrinkWithoutContext(value: unknown): value is Value {
    return false;
  }

  shrink(_: Value, context: unknown): fc.Stream<fc.Value<Value>> {
    const smaller = (context as Made<Value> | undefined)?.smaller() ?? [];
    return streamOf(mapEach(smaller, (made) => this.toValue(made)));
  }

  private toValue(made: Made<Value>): fc.Value<Value> {
    return new fc.Value(this.copy(made.value), made);
  }
}

/** fast-check's source of randomness for a seed. */
export async function randomFor(seed: number): Promise<fc.Random> {
  const source = new MadeArbitrary((random) => ({ value: random, smaller: () => [] }));
  // Version 5 answers with a promise.
  const [random] = await Promise.resolve(fc.sample(source, { seed, numRuns: 1, examples: [] }));
  return random as fc.Random;
}

/** For a trial that cannot wait for `randomFor`. It has the methods that our arbitraries call. */
export function fixedRandom(state = 1): fc.Random {
  const fraction = (): number => (state = (state * 48_271) % 0x7fff_ffff) / 0x7fff_ffff;
  const nextInt = (min: number, max: number): number =>
    min + Math.floor(fraction() * (max - min + 1));
  const nextBigInt = (min: bigint, max: bigint): bigint =>
    min + ((max - min) * BigInt(nextInt(0, 1e9))) / 1_000_000_000n;
  return { nextInt, nextBigInt, clone: () => fixedRandom(state) } as fc.Random;
}

/** Has fast-check shrink a value for as long as `fails` holds. */
export async function shrink<Value>(
  made: Made<Value>,
  fails: (value: Value) => Promise<boolean>,
  mayGoOn: () => boolean,
): Promise<void> {
  const limited = (one: Made<Value>): Made<Value> => ({
    value: one.value,
    *smaller() {
      for (const next of one.smaller()) {
        if (!mayGoOn()) return;
        yield limited(next);
      }
    },
  });
  const property =
    inAnyVersion.asyncProperty ?? (fc.property as unknown as typeof fc.asyncProperty);
  const holds = async (value: Value): Promise<boolean> =>
    value !== made.value && !(await fails(value));
  const arbitrary = new MadeArbitrary(() => limited(made));
  // The first value is known to fail, so this always rejects, and `fails` has seen what matters.
  await fc.assert(property(arbitrary, holds), { numRuns: 1, examples: [] }).catch(() => undefined);
}
