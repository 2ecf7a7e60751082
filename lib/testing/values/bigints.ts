import * as fc from 'fast-check';
import type { Maker } from '../drawing/draw';
import { mapped, shrinkingAs, withBoundaries } from '../drawing/makers';
import type { Goal } from './goal';
import { boundsOf, boundsOfFormats, commonStep } from './numbers';

export function bigintMaker(goal: Goal): Maker<bigint> {
  const steps = goal.asked<number | bigint>('multipleOf', 'numeric');
  const step = steps.reduce<bigint>((all, one) => all * BigInt(commonStep([Number(one), 1])), 1n);
  const [lows, highs]: [bigint[], bigint[]] = [[], []];
  for (const { comparison, limit } of [...boundsOf(goal, 'numeric'), ...boundsOfFormats(goal)]) {
    if (!Number.isFinite(Number(limit))) continue;
    const near = typeof limit === 'bigint' ? limit : BigInt(Math.round(limit));
    const isLow = comparison.startsWith('>');
    const isInside = (isLow ? near > limit : near < limit) || (comparison[1] && near == limit);
    (isLow ? lows : highs).push(isInside ? near : near + (isLow ? 1n : -1n));
  }
  const greater = (one: bigint, other: bigint): bigint => (one > other ? one : other);
  const lesser = (one: bigint, other: bigint): bigint => (one < other ? one : other);
  const least = lows.reduce(greater, lows[0] ?? highs.reduce(lesser, 0n) - 2n ** 64n);
  const most = highs.reduce(lesser, highs[0] ?? greater(least, 0n) + 2n ** 64n);
  const min = least / step + (least % step > 0n ? 1n : 0n);
  const max = most / step - (most % step < 0n ? 1n : 0n);
  if (min > max) return () => undefined;
  const whole = fc.bigInt({ min, max });
  const simplest = lesser(greater(0n, min), max);
  const within =
    (from: bigint, to: bigint): Maker<bigint> =>
    ({ random }) =>
      shrinkingAs(whole, random.nextBigInt(from, to));
  const counts = withBoundaries(
    [...new Set([simplest, min, max])].map((end) => within(end, end)),
    [within(greater(min, simplest - 100n), lesser(max, simplest + 100n)), within(min, max)],
  );
  return mapped(counts, (count) => count * step);
}
