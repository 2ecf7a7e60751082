import type { RawIssue } from '../../../errors/issue';
import type { Path } from '../../../errors/path';
import type { Report } from '../assertions/assertion';
import type { Frame } from './frame';

/** A failure as compiled code notes it. Most are dropped with their branch, and never worded. */
export interface Finding {
  readonly report: Report;
  readonly value: unknown;
  readonly frame: Frame;
  /** The keys from the frame's value to this one. */
  readonly keys: Path;
  readonly reasons?: readonly AjvError[];
  /** From the nearest `errorMessage`. */
  message?: string;
}

export interface AjvError {
  readonly params: Finding;
}

export function withMessage(issue: RawIssue, message: string | undefined): RawIssue {
  return message === undefined ? issue : { ...issue, expected: message, received: false };
}

function word(finding: Finding, path: Path, reasons: readonly RawIssue[]): RawIssue {
  const issue = withMessage(finding.report(finding.value, reasons), finding.message);
  return { ...issue, path: [...path, ...issue.path] };
}

function pathOf({ frame, keys }: Finding): Path {
  return [...frame.path(), ...keys];
}

export function toRawIssue({ params: finding }: AjvError): RawIssue {
  const path = pathOf(finding);
  // The reasons of a reason are left out, which keeps a message short.
  const reasons = (finding.reasons ?? []).map(({ params: reason }) =>
    word(reason, pathOf(reason).slice(path.length), []),
  );
  return word(finding, path, reasons);
}
