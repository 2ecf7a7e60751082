import { MAX_ISSUES } from '../../../errors/failure';
import type { RawIssue } from '../../../errors/issue';
import { markHandled } from '../../../support/promises';
import type { ErrorMessage } from '../graph/node';

/** An issue on its way up. Its path starts at the value being judged, and grows a key at each level. */
export interface RisingIssue extends RawIssue {
  /** Why each subschema that was tried refused the value. They are worded only at the top. */
  readonly reasons?: readonly RisingIssue[] | undefined;
  /** What its `ownWords` come from. */
  readonly errorMessage?: ErrorMessage;
}

/** Never empty: `undefined` is a pass. */
export type Issues = readonly RisingIssue[] | undefined;

/** The issues of a value for which a user's check has returned a promise. */
export class Waiting {
  /** @param length How many issues are known already. */
  constructor(
    readonly promise: Promise<Issues>,
    readonly length = 0,
  ) {
    // Nobody will await it if something else in the same walk throws.
    markHandled(promise);
  }
}

export type Outcome = Issues | Waiting;

function settled(outcome: Outcome): Issues | Promise<Issues> {
  return outcome instanceof Waiting ? outcome.promise : outcome;
}

export function countOf(outcome: Outcome): number {
  return outcome ? outcome.length : 0;
}

/**
 * Goes on with `next` when the issues are known: at once, unless a promise must be awaited.
 *
 * @param length How many issues `next` is sure to give.
 */
export function once(
  outcome: Outcome,
  next: (issues: Issues) => Outcome,
  length?: number,
): Outcome {
  if (!(outcome instanceof Waiting)) return next(outcome);
  return new Waiting(
    outcome.promise.then((issues) => settled(next(issues))),
    length,
  );
}

function concatenate(first: Issues, second: Issues): Issues {
  return first && second ? [...first, ...second].slice(0, MAX_ISSUES) : (first ?? second);
}

/** The issues of both, in this order. Where both wait, they do so side by side. */
export function join(first: Outcome, second: Outcome): Outcome {
  if (!first || !second) return first ?? second;
  if (!(first instanceof Waiting) && !(second instanceof Waiting))
    return concatenate(first, second);
  const both = Promise.all([settled(first), settled(second)]);
  return new Waiting(
    both.then(([one, other]) => concatenate(one, other)),
    first.length + second.length,
  );
}

export function changeEach(outcome: Outcome, change: (issue: RisingIssue) => RisingIssue): Outcome {
  return once(outcome, (issues) => issues?.map(change), outcome?.length);
}

/** The outcome of a property or an item, as that of the value that holds it. */
export function under(key: PropertyKey, outcome: Outcome): Outcome {
  return changeEach(outcome, (issue) => ({ ...issue, path: [key, ...issue.path] }));
}
