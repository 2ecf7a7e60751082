import type { Fault } from '../../../errors/issue';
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

export function withMessage(fault: Fault, message: string | undefined): Fault {
  return message === undefined ? fault : { ...fault, expected: message, received: false };
}

function word(finding: Finding, path: Path, reasons: readonly Fault[]): Fault {
  const fault = withMessage(finding.report(finding.value, reasons), finding.message);
  return { ...fault, path: [...path, ...fault.path] };
}

function pathOf({ frame, keys }: Finding): Path {
  return [...frame.path(), ...keys];
}

export function toFault({ params: finding }: AjvError): Fault {
  const path = pathOf(finding);
  // The reasons of a reason are left out, which keeps a message short.
  const reasons = (finding.reasons ?? []).map(({ params: reason }) =>
    word(reason, pathOf(reason).slice(path.length), []),
  );
  return word(finding, path, reasons);
}
