/** How far into a value a check goes. A cyclic value is deeper than any limit. */
export const MAX_LEVELS = 1000;

/** Ends a check that met a value past the limit. It becomes a failure with the keyword `depth`. */
export class TooDeep extends Error {}

export function isStackOverflow(thrown: unknown): boolean {
  return thrown instanceof RangeError && thrown.message.includes('call stack');
}
