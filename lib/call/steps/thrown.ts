import { describeType } from '../../errors/describe-value';
import { unawaitableAt } from '../../errors/failure';
import { failureBehind } from '../../errors/stand-ins';
import type { Verdict } from '../../schema/check';
import { markHandled } from '../../support/promises';
import type { Call } from '../call';
import { afterwards, attempt, type Progress } from '../progress';

/** How the body ended, as the start of a sentence. */
export type Ending = 'threw' | 'rejected with' | 'called back with';

/** Checks an error of the body's against `throws`. The wrapper's own failures pass through it. */
export function checkThrown(call: Call, thrown: unknown, ending: Ending): Progress {
  const { signature, wrapper, outerWrapper = wrapper } = call.contract;
  const { throws } = signature.terms;
  if (!throws || !call.checking || failureBehind(thrown)?.wrapper === outerWrapper)
    return undefined;

  function tryFrom(index: number): Progress {
    const check = throws?.[index];
    if (!check) {
      const about = `${ending} ${describeType(thrown)}, which "throws" does not list`;
      return call.fail({ code: 'ERR_QUALIFY_THROWN', about, cause: thrown, value: thrown });
    }
    const conclude = (verdict: Verdict): Progress =>
      verdict === undefined || verdict.kind === 'output' ? undefined : tryFrom(index + 1);
    const verdict = check.run(thrown, call.awaits);
    if (verdict?.kind !== 'pending') return conclude(verdict);
    if (call.awaits) return afterwards(call, verdict.promise, conclude);
    markHandled(verdict.promise);
    return call.fail({ ...unawaitableAt('the thrown value'), cause: thrown });
  }

  return tryFrom(0);
}

/** Calls `route` with the body's error or the failure in its place: at once, unless a check waits. */
export function routeThrown<Result>(
  call: Call,
  thrown: unknown,
  ending: Ending,
  route: (error: unknown) => Result,
): Result | Promise<Result> {
  const progress = attempt(call, () => checkThrown(call, thrown, ending));
  if (!(progress instanceof Promise)) return route(progress ? progress.error : thrown);
  return progress.then((reported) => route(reported ? reported.error : thrown));
}

/** For `routeThrown`, where the caller looks for a throw or a rejection. */
export function rethrow(error: unknown): never {
  throw error;
}
