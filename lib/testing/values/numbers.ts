import * as fc from 'fast-check';
import type { Family } from '../../schema/json/keywords/assertion';
import type { Made, Maker } from '../drawing/draw';
import { mapEach, mapMade, mapped, shrinkingAs, withBoundaries } from '../drawing/makers';
import type { Goal } from './goal';

const SAFE = Number.MAX_SAFE_INTEGER;
const LIMITS_BY_FORMAT = new Map([
  ['int32', 2 ** 31],
  ['int64', 2 ** 63],
]);

interface Bound {
  readonly comparison: string;
  readonly limit: number | bigint;
}

export function boundsOf(goal: Goal, family: Family): Bound[] {
  return goal.assertions
    .filter((assertion) => assertion.family === family && 'comparison' in assertion.params)
    .map(({ params }) => params as unknown as Bound);
}

export function boundsOfFormats(goal: Goal): Bound[] {
  const limits = goal.asked<string>('format').flatMap((name) => LIMITS_BY_FORMAT.get(name) ?? []);
  return limits.flatMap((limit) => [
    { comparison: '>=', limit: -limit },
    { comparison: '<', limit },
  ]);
}

/** The nearest number on one side of another. */
function neighbour(value: number, side: 1 | -1): number {
  if (value === 0) return side * Number.MIN_VALUE;
  const bits = new BigInt64Array(Float64Array.of(value).buffer);
  bits[0] = (bits[0] as bigint) + BigInt(side * Math.sign(value));
  return new Float64Array(bits.buffer)[0] as number;
}

/** The least and the greatest number within the bounds. A side without one ends at `reach`. */
export function rangeOf(bounds: readonly Bound[], reach = SAFE): [least: number, most: number] {
  let [least, most] = [-Infinity, Infinity];
  for (const { comparison, limit } of bounds) {
    const side = comparison.startsWith('>') ? 1 : -1;
    const end = comparison.endsWith('=') ? Number(limit) : neighbour(Number(limit), side);
    if (side === 1) least = Math.max(least, end);
    else most = Math.min(most, end);
  }
  const beyond = (end: number): number => Math.min(Math.max(reach, end * 2), Number.MAX_VALUE);
  if (least === -Infinity) least = -beyond(most === Infinity ? 0 : -most);
  return [least, most === Infinity ? beyond(least) : most];
}

/** Whole numbers: the one nearest to 0, the two ends, and then small ones as often as large ones. */
export function integerMaker(least: number, most: number): Maker<number> {
  if (least > most) return () => undefined;
  // Adding 0 turns -0 into 0.
  const [min, max] = [least + 0, most + 0];
  const whole = fc.integer({ min, max });
  const simplest = Math.min(Math.max(0, min), max);
  const ends = new Set([simplest, min, max, simplest + 1, simplest - 1, max - 1]);
  const within =
    (reach: number): Maker<number> =>
    ({ random }) => {
      const [from, to] = [Math.max(min, simplest - reach), Math.min(max, simplest + reach)];
      return shrinkingAs(whole, random.nextInt(from, to));
    };
  const boundaries = [...ends].filter((end) => end >= min && end <= max);
  const reaches = [10, 100, 10_000, 2 ** 32, SAFE].filter(
    (_, at, all) => (all[at - 1] ?? -1) < max - min,
  );
  return withBoundaries(
    boundaries.map((end) => () => shrinkingAs(whole, end)),
    reaches.map(within),
  );
}

function decimalsOf(value: number): number {
  const [digits = '', exponent] = value.toExponential().split('e');
  return Math.max(digits.replace(/^-?\d\.?/, '').length - Number(exponent), 0);
}

function greatestDivisor(one: number, other: number): number {
  return other === 0 ? one : greatestDivisor(other, one % other);
}

/** The least number that is a multiple of each step. */
export function commonStep(steps: readonly number[]): number {
  const scale = 10 ** Math.max(...steps.map(decimalsOf));
  if (steps.length === 1 || scale === Infinity) return Math.max(...steps);
  const wholes = steps.map((step) => Math.round(step * scale));
  return wholes.reduce((one, other) => (one / greatestDivisor(one, other)) * other) / scale;
}

/** The multiples of `step` in a range. */
export function multipleMaker([least, most]: [number, number], step: number): Maker<number> {
  const decimals = decimalsOf(step);
  // With more than 15 digits, a fraction is no longer an exact multiple.
  const reach = decimals === 0 ? SAFE : Math.max(Math.floor(1e15 / (step * 10 ** decimals)), 1);
  const times = (count: number): number => Number((count * step).toFixed(Math.min(decimals, 100)));
  const [low, high] = [Math.round(least / step), Math.round(most / step)];
  const [first, last] = [times(low) < least ? low + 1 : low, times(high) > most ? high - 1 : high];
  if (first > reach || last < -reach) return anyBetween(least, most);
  const counts = integerMaker(Math.max(first, -reach), Math.min(last, reach));
  return step === 1 ? counts : mapped(counts, times);
}

/** Any number. It shrinks to fewer decimals first, which fast-check's own doubles do not. */
function numberMade(value: number): Made<number> {
  function* smaller(): Iterable<Made<number>> {
    const decimals = Math.min(decimalsOf(value), 16);
    for (let fewer = 0; fewer < decimals; fewer++) {
      const rounded = [Math.trunc, Math.ceil, Math.floor].map((round) =>
        round(value * 10 ** fewer),
      );
      yield* [...new Set(rounded)].map((count) => numberMade(count / 10 ** fewer));
    }
    const count = Math.round(value * 10 ** decimals);
    if (!Number.isSafeInteger(count)) return;
    const counts = shrinkingAs(fc.maxSafeInteger(), count).smaller();
    yield* mapEach(counts, (made) => mapMade(made, (less) => less / 10 ** decimals));
  }
  return { value, smaller };
}

function anyBetween(least: number, most: number): Maker<number> {
  const between: Maker<number> = (draw) => {
    const share = draw.below(SAFE) / SAFE;
    return numberMade(least * (1 - share) + most * share);
  };
  const ends = [least, most].map((end) => () => numberMade(end));
  return withBoundaries(ends, [between]);
}

export function numberMaker(goal: Goal, isWhole: boolean): Maker<number> {
  const ofFormats = boundsOfFormats(goal);
  const [least, most] = rangeOf([...boundsOf(goal, 'numeric'), ...ofFormats]);
  const steps = goal.asked<number | bigint>('multipleOf', 'numeric').map(Number);
  if (least > most) return () => undefined;
  if (isWhole || ofFormats.length > 0) steps.push(1);
  if (steps.length > 0) return multipleMaker([least, most], commonStep(steps));

  const simplest = Math.min(Math.max(0, least), most);
  const ends = [...new Set([simplest, least, most, simplest + 1, simplest - 1, simplest + 0.5])];
  const near =
    (reach: number, decimals: number): Maker<number> =>
    (draw) => {
      const [from, to] = [Math.max(least, simplest - reach), Math.min(most, simplest + reach)];
      const share = draw.below(SAFE) / SAFE;
      const exact = from * (1 - share) + to * share;
      const rounded = Number(exact.toFixed(decimals)) + 0;
      return numberMade(rounded >= from && rounded <= to ? rounded : exact);
    };
  return withBoundaries(
    ends.filter((end) => end >= least && end <= most).map((end) => () => numberMade(end)),
    [near(10, 0), near(10, 1), near(1000, 2), near(1e6, 0), near(Number.MAX_VALUE, 20)],
  );
}
