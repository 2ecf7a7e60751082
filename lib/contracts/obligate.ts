import { afterwards } from '../call/progress';
import { type CallSettings, errorFor, type Scene, throughOnError } from '../call/report';
import type { Failure, Place } from '../errors/failure';
import { ObligationError } from '../errors/obligation-error';
import type { Check, Verdict } from '../schema/check';
import { failureIn, partyNamed, verdictOn } from './demand';

const PLACE: Place = { code: 'ERR_QUALIFY_OBLIGATION', subject: 'the value' };

/** Returns `value => value`. No setting lets a bad value through it. */
export function obligationOf(
  check: Check,
  message: string | undefined,
  settings: CallSettings,
): (value: unknown) => unknown {
  const party = partyNamed('obligate()', settings);

  function conclude(scene: Scene, verdict: Verdict | Failure, value: unknown): unknown {
    const failure = failureIn(verdict, PLACE);
    if (!failure) return value;
    const error =
      failure.code === PLACE.code
        ? errorFor(scene, failure, (text, details) => ObligationError(message ?? text, details))
        : errorFor(scene, failure);
    throw throughOnError(party, error);
  }

  return function obligation(value: unknown): unknown {
    const verdict = verdictOn(check, value);
    if (verdict === undefined) return value;
    const scene = { party, entry: obligation, resumedAt: undefined };
    if (!('promise' in verdict)) return conclude(scene, verdict, value);
    return afterwards(scene, verdict.promise, (late) => conclude(scene, late, value));
  };
}
