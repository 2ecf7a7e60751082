import { TooDeep } from '../depth';
import { isPlainObject } from '../values';
import { rethrowIfTooDeep } from './contents';
import { Numbering } from './numbering';

type Fields = Record<string, unknown>;

// Walking two values side by side is quickest and stops at the first difference, but it reads a
// shared part once for each way to it. So it serves the top levels only.
const LEVELS_SIDE_BY_SIDE = 6;

function equalItems(left: unknown[], right: unknown[], level: number): boolean {
  if (left.length !== right.length) return false;
  for (let index = 0; index < left.length; index++) {
    if (!equalAt(left[index], right[index], level)) return false;
  }
  return true;
}

function equalFields(left: Fields, right: Fields, level: number): boolean {
  let unmatched = 0;
  for (const key of Object.keys(left)) {
    const field = left[key];
    if (field === undefined) continue;
    if (!Object.prototype.propertyIsEnumerable.call(right, key)) return false;
    if (!equalAt(field, right[key], level)) return false;
    unmatched--;
  }
  for (const key of Object.keys(right)) if (right[key] !== undefined) unmatched++;
  return unmatched === 0;
}

function equalObjects(left: object, right: object, level: number): boolean {
  const isArray = Array.isArray(left);
  if (isArray !== Array.isArray(right)) return false;
  if (level < LEVELS_SIDE_BY_SIDE) {
    if (isArray) return equalItems(left, right as unknown[], level + 1);
    const isPlain = isPlainObject(left);
    if (isPlain !== isPlainObject(right)) return false;
    if (isPlain) return equalFields(left, right as Fields, level + 1);
  }
  const numbering = new Numbering();
  const number = numbering.numberOf(left, level);
  if (number !== numbering.numberOf(right, level)) return false;
  if (number < 0) throw new TooDeep();
  return true;
}

function equalAt(left: unknown, right: unknown, level: number): boolean {
  if (left === right) return true;
  if (typeof left !== 'object' || typeof right !== 'object') return Object.is(left, right);
  return left !== null && right !== null && equalObjects(left, right, level);
}

/**
 * Equality for `const` and `enum`: by content, as `contentsOf` reads it. `NaN` equals itself, and
 * `1n` is not `1`. It throws only `TooDeep`, where a cycle or the depth limit hides the answer.
 */
export function equal(left: unknown, right: unknown): boolean {
  try {
    return equalAt(left, right, 0);
  } catch (thrown) {
    rethrowIfTooDeep(thrown);
    return false;
  }
}
