// What is needed to run and report a check that belongs to no wrapper.
import type { AnyContract, CallSettings } from '../call/report';
import { DefinitionFailure, under, wordDefinitionFailure } from '../errors/definition-failure';
import { type Failure, failureAt, type Place, unawaitableAt } from '../errors/failure';
import { userMessage } from '../errors/text';
import type { Check, Pending, Verdict } from '../schema/check';
import { markHandled } from '../support/promises';

export function contractNamed(
  label: string,
  settings: CallSettings,
  functionName = '',
): AnyContract {
  return { functionName, settings, swapsBlame: false, hasWarned: false, label: () => label };
}

/** Runs a check. A fault that only a compile can find in its schema is a failure too. */
export function verdictOn(
  check: Check,
  value: unknown,
  mayAwait?: boolean,
): Verdict | Pending | Failure {
  try {
    return check.run(value, mayAwait);
  } catch (thrown) {
    const placed = under(['schema'], thrown);
    if (!(placed instanceof DefinitionFailure)) throw placed;
    return { code: 'ERR_QUALIFY_DEFINITION', about: wordDefinitionFailure(placed) };
  }
}

export function isFailure(verdict: NonNullable<Verdict> | Pending | Failure): verdict is Failure {
  return Object.hasOwn(verdict, 'code');
}

/** The failure in a verdict, where nothing can be awaited. */
export function failureIn(
  verdict: Verdict | Pending | Failure,
  place: Place,
  value: unknown,
  message?: string,
): Failure | undefined {
  if (verdict === undefined || isFailure(verdict)) return verdict;
  if (verdict.kind === 'output') return undefined;
  if (verdict.kind === 'pending') markHandled(verdict.promise);
  if (verdict.kind !== 'failed') return unawaitableAt(place.subject);
  const failure = failureAt(place, verdict.issues, value);
  return message === undefined
    ? failure
    : { ...failure, about: userMessage(message), reason: message };
}
