import type { Terms } from '../../signature/terms';
import type { Call } from '../call';
import { afterwards, attempt, type Progress } from '../progress';
import type { Stop } from '../report';
import { checkResult } from '../steps/result';

export function looksAtResult({ returns, yields, post }: Terms): boolean {
  return returns !== undefined || yields !== undefined || post.length > 0;
}

/** Returns the result, throws its failure, or returns a promise of either. */
export function finishPromise(call: Call, value: unknown): unknown {
  const result = { value };
  const deliver = (stop: Stop | undefined): unknown => {
    if (stop) throw stop.error;
    return result.value;
  };
  const progress = attempt(call, () => checkResult(call, result));
  return progress instanceof Promise ? progress.then(deliver) : deliver(progress);
}

function start(call: Call, stop: Stop | undefined): Promise<unknown> {
  try {
    if (stop) throw stop.error;
    const promise = Promise.resolve(call.runBody());
    if (!looksAtResult(call.party.signature.terms)) return promise;
    return afterwards(call, promise, (value) => finishPromise(call, value));
  } catch (thrown) {
    return Promise.reject(thrown);
  }
}

export function runPromise(call: Call, admission: Progress): Promise<unknown> {
  if (admission instanceof Promise) return admission.then((stop) => start(call, stop));
  return start(call, admission);
}
