import { withMembersOf } from '../../support/promises';
import type { Call } from '../call';
import { afterwards, attempt, type Progress } from '../progress';
import type { ReportedFailure } from '../report';
import { checkResult, looksAtResult, replacesResult } from '../steps/result';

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

function start(call: Call, reported: ReportedFailure | undefined): Promise<unknown> {
  try {
    if (reported) throw reported.error;
    const { terms } = call.contract.signature;
    const returned = call.runBody();
    let promise = Promise.resolve(returned);
    if (call.checking ? looksAtResult(terms) : replacesResult(terms)) {
      promise = afterwards(call, promise, (value) => finishPromise(call, value));
    }
    return withMembersOf(promise, returned);
  } catch (thrown) {
    return Promise.reject(thrown);
  }
}

export function runPromise(call: Call, admission: Progress): Promise<unknown> {
  if (admission instanceof Promise) return admission.then((reported) => start(call, reported));
  return start(call, admission);
}
