import type { Call } from '../call';
import { attempt } from '../progress';
import type { ReportedFailure } from '../report';
import { checkResult } from '../steps/result';
import { rethrow, routeThrown } from '../steps/thrown';

/** Returns the body's result, or throws its failure. */
export function finishBasic(call: Call, value: unknown): unknown {
  const result = { value };
  // No step of a basic call awaits anything.
  const reported = attempt(call, () => checkResult(call, result)) as ReportedFailure | undefined;
  if (reported) throw reported.error;
  return result.value;
}

/** Throws what the body threw, or the failure in its place. */
export function failBasic(call: Call, thrown: unknown): unknown {
  return routeThrown(call, thrown, 'threw', rethrow);
}

export function runBasic(call: Call): unknown {
  if (!call.contract.signature.terms.throws) return finishBasic(call, call.runBody());
  let result: unknown;
  try {
    result = call.runBody();
  } catch (thrown) {
    return failBasic(call, thrown);
  }
  return finishBasic(call, result);
}
