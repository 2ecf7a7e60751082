import { failureAt, type Place } from '../../errors/failure';
import type { Call } from '../call';
import { judge } from '../judge';
import { afterwards, inOrder, type Progress } from '../progress';
import type { ReportedFailure } from '../report';
import { withSignature } from '../signature-wrapper';
import { checkResult } from './result';
import { checkThrown } from './thrown';

function placeOf(index: number): Place {
  return { code: 'ERR_QUALIFY_RESULT', subject: `callback argument ${index + 1}` };
}

function put(results: unknown[], index: number, value: unknown): void {
  if (index < results.length || value !== undefined) results[index] = value;
}

function checkError(call: Call, results: unknown[]): Progress {
  const [error] = results;
  return judge(call, call.contract.signature.terms.asyncValidate[0], error, {
    place: () => placeOf(0),
    // An error passes as it is, and one of the wrong shape still says what went wrong.
    failure: (issues) => ({ ...failureAt(placeOf(0), issues, error), cause: error }),
  });
}

function checkFirstValue(call: Call, results: unknown[]): Progress {
  const result = { value: results[1] };
  const finish = (reported: ReportedFailure | undefined): ReportedFailure | undefined => {
    put(results, 1, result.value);
    return reported;
  };
  const progress = checkResult(call, result);
  return progress instanceof Promise ? afterwards(call, progress, finish) : finish(progress);
}

/** Checks what the body passed to the callback, and replaces outputs in `results`. */
export function checkCallbackResults(call: Call, results: unknown[]): Progress {
  if (results[0]) {
    return inOrder(call, 2, (_, step) =>
      step === 0 ? checkError(call, results) : checkThrown(call, results[0], 'called back with'),
    );
  }
  const { asyncValidate } = call.contract.signature.terms;
  const count = Math.max(asyncValidate.length, 1);
  return inOrder(call, count + 1, (_, step) => {
    const index = step + 1;
    if (index === count) return checkFirstValue(call, results);
    if (index < count) {
      return judge(call, asyncValidate[index], results[index], {
        place: () => placeOf(index),
        replace: (output) => {
          put(results, index, output);
        },
      });
    }
    asyncValidate.forEach((check, at) => {
      put(
        results,
        at,
        withSignature(call.contract, check, results[at], () => placeOf(at)),
      );
    });
    return undefined;
  });
}
