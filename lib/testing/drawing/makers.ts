import * as fc from 'fast-check';
import { Draw, type Made, type Maker } from './draw';

/** How many refused candidates in a row end the shrinking of a value. */
const MAX_REFUSED = 500;

export function just<Value>(value: Value): Made<Value> {
  return { value, smaller: () => [] };
}

export function* mapEach<From, To>(all: Iterable<From>, change: (one: From) => To): Iterable<To> {
  for (const one of all) yield change(one);
}

export function mapMade<From, To>(made: Made<From>, change: (value: From) => To): Made<To> {
  return {
    value: change(made.value),
    smaller: () => mapEach(made.smaller(), (one) => mapMade(one, change)),
  };
}

export function mapped<From, To>(make: Maker<From>, change: (value: From) => To): Maker<To> {
  return (draw) => {
    const made = make(draw);
    return made && mapMade(made, change);
  };
}

/** The same value, which shrinks only to those that pass. */
export function shrinkingWithin<Value>(
  made: Made<Value>,
  passes: (value: Value) => boolean,
): Made<Value> {
  function* smaller(): Iterable<Made<Value>> {
    let refused = 0;
    for (const one of made.smaller()) {
      if (passes(one.value)) yield shrinkingWithin(one, passes);
      else if (++refused > MAX_REFUSED) return;
    }
  }
  return { value: made.value, smaller };
}

/** A value that shrinks as it would in one of fast-check's arbitraries. */
export function shrinkingAs<Value>(
  arbitrary: fc.Arbitrary<Value>,
  value: Value,
  context?: unknown,
): Made<Value> {
  const next = (one: fc.Value<Value>): Made<Value> =>
    shrinkingAs(arbitrary, one.value, one.context);
  return { value, smaller: () => mapEach(arbitrary.shrink(value, context), next) };
}

/** For an arbitrary that always answers. */
export function drawnFrom<Value>(arbitrary: fc.Arbitrary<Value>): Maker<Value> {
  return ({ random }) => {
    const { value, context } = arbitrary.generate(random, undefined);
    return shrinkingAs(arbitrary, value, context);
  };
}

function byWeight(draw: Draw, weights: readonly number[]): number {
  let left = draw.below(weights.reduce((sum, weight) => sum + weight));
  return weights.findIndex((weight) => (left -= weight) < 0);
}

export interface ChoiceOptions {
  readonly weights?: readonly number[];
  /** The options differ in kind, so a value may shrink to the simplest of an earlier one. */
  readonly areBranches?: boolean;
}

function withEarlier<Value>(
  made: Made<Value>,
  earlier: readonly Maker<Value>[],
  random: fc.Random,
): Made<Value> {
  function* smaller(): Iterable<Made<Value>> {
    for (const make of earlier.slice(0, 8)) {
      const simplest = make(new Draw(random.clone(), { leaning: 0 }));
      if (simplest) yield simplest;
    }
    yield* made.smaller();
  }
  return { value: made.value, smaller };
}

/** One of the options, the simplest of which comes first. Where it gives up, the others are tried. */
export function choice<Value>(
  options: readonly Maker<Value>[],
  { weights, areBranches }: ChoiceOptions = {},
): Maker<Value> {
  const [sole] = options;
  if (options.length < 2) return sole ?? (() => undefined);
  return (draw) => {
    const steered = draw.steered('option', options.length);
    const endsSoon = areBranches && draw.isFull && draw.chance(0.7);
    const first =
      steered ?? (endsSoon ? 0 : weights ? byWeight(draw, weights) : draw.below(options.length));
    for (let tried = 0; tried < options.length && draw.spend(); tried++) {
      const index = (first + tried) % options.length;
      const made = draw.take(`option${index}`, options[index] as Maker<Value>);
      if (!made) continue;
      return areBranches ? withEarlier(made, options.slice(0, index), draw.random) : made;
    }
    return undefined;
  };
}

export function constants(...values: unknown[]): Maker {
  return choice(
    values.map((value) => () => just(value)),
    { areBranches: true },
  );
}

/** Values on a boundary, which a third of the random draws take too, and then all the others. */
export function withBoundaries<Value>(
  boundaries: readonly Maker<Value>[],
  others: readonly Maker<Value>[],
): Maker<Value> {
  const weights = [
    ...boundaries.map(() => Math.max(others.length, 1)),
    ...others.map(() => Math.max(boundaries.length * 2, 1)),
  ];
  return choice([...boundaries, ...others], { weights });
}

function firstSmaller<Value>(made: Made<Value>): Made<Value> {
  const [first = made] = made.smaller();
  return first;
}

/** A list of parts. It shrinks by losing those that are not fixed, and then part by part. */
export function listOf<Value>(
  parts: readonly Made<Value>[],
  isFixed: (value: Value, index: number) => boolean,
  fewest = 0,
): Made<Value[]> {
  function* smaller(): Iterable<Made<Value[]>> {
    const loose = [...parts.keys()].filter((at) => !isFixed(parts[at]?.value as Value, at));
    const minLength = Math.max(fewest - (parts.length - loose.length), 0);
    const subsets = fc.subarray(loose, { minLength: Math.min(minLength, loose.length) });
    for (const { value: kept } of subsets.shrink(loose, undefined)) {
      const lost = new Set(loose);
      for (const at of kept) lost.delete(at);
      const others = parts.filter((_, at) => !lost.has(at));
      yield listOf(others, isFixed, fewest);
    }
    // One step for all the parts at once spares a long list a round of tries for each.
    const firsts = parts.length > 4 ? parts.map(firstSmaller) : parts;
    if (firsts.some((first, at) => first !== parts[at])) yield listOf(firsts, isFixed, fewest);
    for (const [at, part] of parts.entries()) {
      for (const one of part.smaller()) yield listOf(parts.with(at, one), isFixed, fewest);
    }
  }
  return { value: parts.map(({ value }) => value), smaller };
}

/** A maker that is built when it is first needed, as one for a recursive schema must be. */
export function lazily<Value>(build: () => Maker<Value>): Maker<Value> {
  let make: Maker<Value> | undefined;
  return (draw) => (make ??= build())(draw);
}
