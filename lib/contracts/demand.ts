import { type CallSettings, type AnyContract, report } from '../call/report';
import type { ErrorCode } from '../errors/codes';
import { DefinitionFailure, under, wordDefinitionFailure } from '../errors/definition-failure';
import { type Failure, failureAt, type Place, unawaitableAt } from '../errors/failure';
import type { Entry } from '../errors/stack';
import { userMessage } from '../errors/text';
import type { Check, Pending, Verdict } from '../schema/check';
import { markHandled } from '../support/promises';

/** One check that belongs to no wrapper. */
export interface Demand {
  readonly code: ErrorCode;
  /** How the message starts, such as `Contract.expect()`. */
  readonly label: string;
  readonly functionName?: string;
  /** What the message calls the value. */
  readonly subject: string;
  /** Replaces what the message says of the value. */
  readonly message?: string | undefined;
  readonly entry: Entry;
}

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

/** The failure in a verdict, where nothing can be awaited. */
export function failureIn(
  verdict: Verdict | Pending | Failure,
  place: Place,
  value: unknown,
  message?: string,
): Failure | undefined {
  if (verdict === undefined || 'code' in verdict) return verdict;
  if (verdict.kind === 'output') return undefined;
  if (verdict.kind === 'pending') markHandled(verdict.promise);
  if (verdict.kind !== 'failed') return unawaitableAt(place.subject);
  const failure = failureAt(place, verdict.issues, value);
  return message === undefined
    ? failure
    : { ...failure, about: userMessage(message), reason: message };
}

// Under `enforce: false` each public function warns once, as each wrapper does.
const warned = new WeakSet<Entry>();

export function demand(
  settings: CallSettings,
  check: Check,
  value: unknown,
  details: Demand,
): void {
  if (settings.disabled) return;
  const failure = failureIn(verdictOn(check, value), details, value, details.message);
  if (!failure) return;
  const { label, functionName, entry } = details;
  const contract = {
    ...contractNamed(label, settings, functionName),
    hasWarned: warned.has(entry),
  };
  const reported = report({ contract, entry }, failure);
  if (contract.hasWarned) warned.add(entry);
  if (reported) throw reported.error;
}
