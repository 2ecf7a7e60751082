import type { Draw } from '../drawing/draw';

/** A greatest size beyond this is not tried, and a least one beyond it cannot be met. */
export const MAX_CHARACTERS = 100_000;
export const MAX_ITEMS = 1000;

/** How far past the least size a random one may be. */
const SPANS = [2, 2, 4, 4, 8, 8, 8, 24];

/** A size within bounds. Its boundaries are the least, one more, and the greatest. */
export function drawSize(draw: Draw, least: number, most: number, longest: number): number {
  const ends = [least, Math.min(least + 1, most), most <= longest ? most : least + 3];
  const steered = draw.steered('size', ends.length);
  if (draw.isFull && (steered === undefined || draw.leaning !== undefined)) return least;
  const end = ends[steered ?? draw.below(ends.length * (most > 30 ? 12 : 4))];
  return Math.min(end ?? least + draw.below((SPANS[draw.below(SPANS.length)] ?? 0) + 1), most);
}
