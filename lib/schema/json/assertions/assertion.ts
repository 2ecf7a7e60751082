import type { RawIssue } from '../../../errors/issue';
import type { Numbering } from '../../runtime/numbering';

/**
 * Words a failure, only once it is known to count. The fault's path starts at `value`.
 *
 * @param reasons Why the subschemas that were tried on the value refused it.
 */
export type Report = (value: unknown, reasons: readonly RawIssue[]) => RawIssue;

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

/** `NaN` and the infinities are no numbers, so a message names them whatever was asked. */
export function unlessNamed(value: unknown, received: string): string | undefined {
  return typeof value === 'number' && !Number.isFinite(value) ? undefined : received;
}

/** What was received, where the value has the right type and is still the wrong one. */
export function another(value: unknown): string | undefined {
  return unlessNamed(value, `another ${typeof value}`);
}

export const REQUIRED = reporting('required', 'is required', false);

export function isGiven(value: unknown): boolean {
  return value !== undefined;
}

export function notAllowed(keyword: string): Assertion {
  return { test: () => false, report: reporting(keyword, 'is not allowed', false) };
}
