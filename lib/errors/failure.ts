import type { ErrorCode } from './codes';
import { type RawIssue, type Issue, toIssues } from './issue';
import { formatPath, type Path } from './path';
import { counted, oneLine, printable } from './text';

/** The most issues that one check collects. Collecting stops there. */
export const MAX_ISSUES = 100;

/** Where a checked value stands. */
export interface Place {
  readonly code: ErrorCode;
  /** Such as "argument 2" or "resolved value". */
  readonly subject: string;
  /** The parameter's name, where it is known. */
  readonly name?: string | undefined;
  readonly index?: number | undefined;
  /** What to change, where the issue does not say it. It ends the message. */
  readonly advice?: string | undefined;
}

/** A broken check, before it becomes an error. */
export interface Failure {
  readonly code: ErrorCode;
  /** What the message says after the function's name: a text, or the first fault at a place. */
  readonly about: string | Place;
  readonly issues?: readonly RawIssue[];
  readonly index?: number | undefined;
  readonly cause?: unknown;
  /** The user's own words for the failure, where `about` holds them escaped or among ours. */
  readonly reason?: string | undefined;
  /** The value that failed, as a whole. */
  readonly value?: unknown;
}

export function wordPlace({ subject, name }: Place, path: Path = []): string {
  const inside = formatPath(path, printable(name ?? ''));
  return inside === '' ? subject : `${subject} (${inside})`;
}

export function failureAt(place: Place, issues: readonly RawIssue[], value: unknown): Failure {
  return { code: place.code, about: place, issues, index: place.index, value };
}

export function unawaitableAt(subject: string): Failure {
  return {
    code: 'ERR_QUALIFY_ASYNC_CHECK',
    about: `the check of ${subject} returned a promise, which cannot be awaited there`,
  };
}

function wordIssues(place: Place, [first, ...others]: readonly Issue[]): string {
  if (!first) return `${wordPlace(place)} is not valid`;
  // Another library's message, or an `errorMessage`, need not continue our sentence.
  const joint = /^(?:must|is|has|should|may|cannot) /.test(first.message) ? ' ' : ': ';
  const atLeast = others.length + 1 >= MAX_ISSUES ? 'at least ' : '';
  const more =
    others.length === 0 ? '' : ` (and ${atLeast}${counted(others.length, 'more error')})`;
  const advice = place.advice === undefined ? '' : `; ${place.advice}`;
  return `${wordPlace(place, first.path)}${joint}${oneLine(first.message)}${more}${advice}`;
}

/** A failure's one line without the function's name, the same without its place, and its issues. */
export function wordFailure(
  { about, issues = [], reason }: Failure,
  showValues: boolean,
): { text: string; reason: string; errors: Issue[] } {
  const errors = toIssues(issues, showValues);
  if (typeof about === 'string') return { text: about, reason: reason ?? about, errors };
  const first = issues[0]?.ownWords?.() ?? errors[0]?.message ?? 'is not valid';
  return { text: wordIssues(about, errors), reason: first, errors };
}
