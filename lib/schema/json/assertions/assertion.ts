import type { Fault } from '../../../errors/issue';
import type { Numbering } from '../../runtime/numbering';

/**
 * Words a failure, only once it is known to count. The fault's path starts at `value`.
 *
 * @param reasons Why the subschemas that were tried on the value refused it.
 */
export type Report = (value: unknown, reasons: readonly Fault[]) => Fault;

/** A keyword that has no subschema. Its test passes a value of a type that it does not apply to. */
export interface Assertion {
  readonly test: (value: unknown, run?: { numbering(): Numbering | undefined }) => boolean;
  readonly report: Report;
}

/** The assertions of some keywords, with a gap for each that the schema does not have. */
export type Assertions = readonly (Assertion | false | undefined)[];

export function reporting(keyword: string, expected: string, received?: string | false): Report {
  return (value) => ({ path: [], keyword, expected, value, received });
}

export const REQUIRED = reporting('required', 'is required', false);

export function isGiven(value: unknown): boolean {
  return value !== undefined;
}

export function notAllowed(keyword: string): Assertion {
  return { test: () => false, report: reporting(keyword, 'is not allowed', false) };
}
