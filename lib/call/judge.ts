import { type Failure, failureAt, type Place, unawaitableAt, wordPlace } from '../errors/failure';
import type { RawIssue } from '../errors/issue';
import type { Check, Pending, Verdict } from '../schema/check';
import { markHandled } from '../support/promises';
import type { Call } from './call';
import { afterwards, type Progress } from './progress';

/** Where a checked value stands, and how to hand on a Standard Schema's output for it. */
export interface Subject {
  place(): Place;
  replace?(output: unknown): void;
  /** For a value whose issues are not simply reported at `place`. */
  failure?(issues: readonly RawIssue[]): Failure;
}

export function act(
  call: Call,
  verdict: Verdict | Pending,
  value: unknown,
  subject: Subject,
): Progress {
  if (verdict === undefined) return undefined;
  if (verdict.kind === 'output') {
    subject.replace?.(verdict.value);
    return undefined;
  }
  if (verdict.kind === 'pending') {
    if (call.awaits)
      return afterwards(call, verdict.promise, (late) => act(call, late, value, subject));
    markHandled(verdict.promise);
  }
  if (!call.checking) return undefined;
  if (verdict.kind !== 'failed') return call.fail(unawaitableAt(wordPlace(subject.place())));
  return call.fail(
    subject.failure?.(verdict.issues) ?? failureAt(subject.place(), verdict.issues, value),
  );
}

/** Whether an output or a wrapper may take the place of a value that passes. */
export function replacesValue(check: Check | undefined): boolean {
  return check?.transforms === true || check?.signature !== undefined;
}

/** Runs the check of a value that an output may replace. Under `disabled` only such a check still runs. */
export function verdictOn(call: Call, check: Check | undefined, value: unknown): Verdict | Pending {
  if (!check || !(call.checking || check.transforms)) return undefined;
  // The generated path keeps the answer of every check but a quick test, which can run again.
  return call.answers?.length && !check.quickTest()
    ? (call.answers.shift() as Verdict | Pending)
    : check.run(value, call.awaits);
}

/** Checks one value of a call. */
export function judge(
  call: Call,
  check: Check | undefined,
  value: unknown,
  subject: Subject,
): Progress {
  if (!call.checking && !subject.replace) return undefined;
  return act(call, verdictOn(call, check, value), value, subject);
}
