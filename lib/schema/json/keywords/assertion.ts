import type { RawIssue } from '../../../errors/issue';
import type { Comparisons } from '../../../support/equality/find-duplicate';
import type { Answer } from '../../kinds/verdicts';
import type { ValueType } from '../../value-types';

/** The built-in objects to which keywords apply only where a schema names no other kind. */
export type BuiltInKind = 'set' | 'map' | 'bytes' | 'date';

/** The kinds of value that have keywords of their own. */
export type Family = 'numeric' | 'string' | 'array' | 'object' | BuiltInKind;

/** What a keyword without subschemas asks of a value: as data, as a test, and in words. */
export interface Assertion {
  /** The keyword that a failure reports. */
  readonly keyword: string;
  /** What the keyword asks for, under Ajv's names: `{ limit: 3 }`, `{ allowedValues }`. */
  readonly params: Readonly<Record<string, unknown>>;
  /** The values that it applies to, where `test` passes all others. */
  readonly family?: Family;
  /** For a type check, what it allows. */
  readonly types?: readonly ValueType[];
  /** `test` goes through all the keys or items of a value, and may compare them in depth. */
  readonly readsParts?: boolean;
  readonly test: (value: unknown, comparisons?: Comparisons) => boolean;
  /** Words the failure of a value that `test` refused. */
  readonly issue: (value: unknown, comparisons?: Comparisons) => RawIssue;
  /** For a bound on size: whether the value is so far past it that nothing else should see it. */
  readonly isFarPast?: (value: unknown) => boolean;
}

/** How far past its bound on size a value may be, and still be shown to the other keywords. */
export const SIZE_MARGIN = 1000;

/** A check that runs the user's code, and so must not run twice on one place in a value. */
export interface UserCheck {
  /** The same for every use of the same check. */
  readonly identity: unknown;
  readonly run: (value: unknown) => Answer;
}

/** An issue of the value itself. `received` is as in `RawIssue`. */
export function issueOf(
  keyword: string,
  expected: string,
  value: unknown,
  received?: string | false,
  params?: RawIssue['params'],
): RawIssue {
  // `params` is always there, since V8 is slow to add a member to a copy.
  return { path: [], keyword, expected, value, received, params };
}

/** The issue of a value that an assertion refused. Its `params` are the assertion's, unless it has its own. */
export function refusalBy(
  assertion: Assertion,
  value: unknown,
  comparisons?: Comparisons,
): RawIssue {
  const issue = assertion.issue(value, comparisons);
  return issue.params ? issue : { ...issue, params: assertion.params };
}

/** `NaN` and the infinities are no numbers, so a message names them whatever was asked. */
export function unlessNamed(value: unknown, received: string): string | undefined {
  return typeof value === 'number' && !Number.isFinite(value) ? undefined : received;
}

/** What was received, where the value has the right type and is still the wrong one. */
export function another(value: unknown): string | undefined {
  return unlessNamed(value, `another ${typeof value}`);
}

/** Refuses `undefined`. */
export const IS_GIVEN: Assertion = {
  keyword: 'required',
  params: {},
  test: (value) => value !== undefined,
  issue: (value) => issueOf('required', 'is required', value, false),
};

export function notAllowed(keyword: string): Assertion {
  return {
    keyword,
    params: { allowedValues: [] },
    test: () => false,
    issue: (value) => issueOf(keyword, 'is not allowed', value, false, {}),
  };
}
