import { MAX_LEVELS, TooDeep } from '../../../support/depth';
import { readProperty } from '../../../support/properties';
import { isObject, isPrimitive } from '../../../support/values';
import type { Change } from '../../runtime/view';
import { withChanges } from './copy';

/** What each `Fill` has made of each object so far, during one call. */
export type Copies = Map<Fill, Map<unknown, unknown>>;

/** Returns the value with its defaults: itself where none is missing, or else a copy or a view. */
export type Fill = (value: unknown, level: number, copies?: Copies) => unknown;

/** Gives the default of a part of a value, whose holder is at `level`. */
export type Make = (level: number, copies?: Copies) => unknown;

export interface Part {
  readonly make: Make | undefined;
  readonly fill: Fill | undefined;
}

function filled({ make, fill }: Part, given: unknown, level: number, copies?: Copies): unknown {
  if (level > MAX_LEVELS) throw new TooDeep();
  if (given === undefined) return make?.(level, copies);
  return fill ? fill(given, level + 1, copies) : given;
}

export function forProperties(parts: ReadonlyMap<string, Part>): Fill {
  return (value, level, copies) => {
    if (!isObject(value)) return value;
    const changes: Change[] = [];
    for (const [key, part] of parts) {
      const given = readProperty(value, key);
      changes.push({ key, given, member: filled(part, given, level, copies) });
    }
    return withChanges(value, changes);
  };
}

export function forItems(prefix: readonly Part[], others: Part | undefined): Fill {
  return (value, level, copies) => {
    if (!Array.isArray(value)) return value;
    const changes: Change[] = [];
    for (let key = 0; key < Math.max(value.length, prefix.length); key++) {
      const part = prefix[key] ?? others;
      // A default after a missing item that has none would leave a hole.
      if (!part || (key >= value.length && !part.make)) break;
      const given: unknown = value[key];
      const member = filled(part, given, level, copies);
      if (!Object.is(member, given)) changes.push({ key, given, member });
    }
    return withChanges(value, changes);
  };
}

export function inTurn(fills: readonly Fill[]): Fill {
  if (fills.length === 1) return fills[0] as Fill;
  return (value, level, copies) => {
    for (const fill of fills) value = fill(value, level, copies);
    return value;
  };
}

/** Fills an object once however many ways lead to it, so its copy is shared as it was. */
export function sharing(fill: Fill): Fill {
  return (value, level, copies = new Map()) => {
    if (isPrimitive(value)) return value;
    const made = copies.get(fill) ?? new Map<unknown, unknown>();
    if (made.size === 0) copies.set(fill, made);
    if (!made.has(value)) made.set(value, undefined).set(value, fill(value, level, copies));
    const copy = made.get(value);
    // It is still being filled, so it holds itself.
    if (copy === undefined) throw new TooDeep();
    return copy;
  };
}

/** A value that is too deep stays as it is, for its check to refuse. */
export function unlessTooDeep(fill: Fill, value: unknown, copies?: Copies): unknown {
  try {
    return fill(value, 0, copies);
  } catch (thrown) {
    if (thrown instanceof TooDeep) return value;
    throw thrown;
  }
}
