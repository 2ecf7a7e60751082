import { withMembersOf } from '../../support/promises';
import type { Call } from '../call';
import { afterwards, attempt, type Progress } from '../progress';
import type { ReportedFailure } from '../report';
import { checkResult, looksAtOutcome, replacesResult } from '../steps/result';
import { rethrow, routeThrown } from '../steps/thrown';

/** Returns the result, throws its failure, or returns a promise of either. */
export function finishPromise(call: Call, value: unknown): unknown {
  const result = { value };
  const deliver = (reported: ReportedFailure | undefined): unknown => {
    if (reported) throw reported.error;
    return result.value;
  };
  const progress = attempt(call, () => checkResult(call, result));
  return progress instanceof Promise ? progress.then(deliver) : deliver(progress);
}

/** Rejects with what the body threw or rejected with, or with the failure in its place. */
export function failPromise(call: Call, reason: unknown): unknown {
  return routeThrown(call, reason, 'rejected with', rethrow);
}

function start(call: Call, reported: ReportedFailure | undefined): Promise<unknown> {
  if (reported) return Promise.reject(reported.error);
  const { terms } = call.contract.signature;
  let returned: unknown;
  let promise: Promise<unknown>;
  try {
    promise = Promise.resolve((returned = call.runBody()));
  } catch (thrown) {
    promise = Promise.reject(thrown);
  }
  if (call.checking ? looksAtOutcome(terms) : replacesResult(terms)) {
    const onRejected = terms.throws && ((reason: unknown) => failPromise(call, reason));
    promise = afterwards(call, promise, (value) => finishPromise(call, value), onRejected);
  }
  return withMembersOf(promise, returned);
}

export function runPromise(call: Call, admission: Progress): Promise<unknown> {
  if (admission instanceof Promise) return admission.then((reported) => start(call, reported));
  return start(call, admission);
}
