import type { Call } from '../call';
import { attempt } from '../progress';
import type { ReportedFailure } from '../report';
import { checkResult } from '../steps/result';

/** Returns the body's result, or throws its failure. */
export function finishBasic(call: Call, value: unknown): unknown {
  const result = { value };
  // No step of a basic call awaits anything.
  const reported = attempt(call, () => checkResult(call, result)) as ReportedFailure | undefined;
  if (reported) throw reported.error;
  return result.value;
}
