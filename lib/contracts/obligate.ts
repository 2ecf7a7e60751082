import { errorFor } from '../call/error-for';
import { afterwards } from '../call/progress';
import { type CallSettings, errorToRoute, type FailureOrigin } from '../call/report';
import type { Failure, Place } from '../errors/failure';
import { ObligationError } from '../errors/obligation-error';
import type { Check, Verdict } from '../schema/check';
import { contractNamed, failureIn, verdictOn } from './lone-check';

const PLACE: Place = { code: 'ERR_QUALIFY_OBLIGATION', subject: 'the value' };

/** Returns `value => value`. No setting lets a bad value through it. */
export function obligationOf(
  check: Check,
  message: string | undefined,
  settings: CallSettings,
): (value: unknown) => unknown {
  const contract = { ...contractNamed('obligate()', settings), wrapper: obligation };

  function conclude(origin: FailureOrigin, verdict: Verdict | Failure, value: unknown): unknown {
    const failure = failureIn(verdict, PLACE, value);
    if (!failure) return value;
    const error =
      failure.code === PLACE.code
        ? errorFor(origin, failure, (text, details) =>
            ObligationError(message ?? text, { ...details, reason: message ?? details.reason }),
          )
        : errorFor(origin, failure);
    throw errorToRoute(origin, failure, error);
  }

  function obligation(value: unknown): unknown {
    const verdict = verdictOn(check, value, true);
    if (verdict === undefined) return value;
    const origin = { contract, entry: obligation, resumedAt: undefined, given: [value] };
    if (!('promise' in verdict)) return conclude(origin, verdict, value);
    return afterwards(origin, verdict.promise, (late) => conclude(origin, late, value));
  }

  return obligation;
}
