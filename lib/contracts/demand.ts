import { markHandled } from '../call/promises';
import { type CallSettings, type Party, report } from '../call/report';
import type { ErrorCode } from '../errors/codes';
import { type Failure, failureAt, type Place, unawaitableAt } from '../errors/failure';
import { Mistake, wordMistake, under } from '../errors/mistake';
import type { Entry } from '../errors/stack';
import { userMessage } from '../errors/text';
import type { Check, Pending, Verdict } from '../schema/check';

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

export function partyNamed(label: string, settings: CallSettings, functionName = ''): Party {
  return { functionName, settings, swapsBlame: false, hasWarned: false, label: () => label };
}

/** Runs a check. A fault that only a compile can find in its schema is a failure too. */
export function verdictOn(check: Check, value: unknown): Verdict | Pending | Failure {
  try {
    return check.run(value);
  } catch (thrown) {
    const placed = under(['schema'], thrown);
    if (!(placed instanceof Mistake)) throw placed;
    return { code: 'ERR_QUALIFY_DEFINITION', about: wordMistake(placed) };
  }
}

/** The failure in a verdict, where nothing can be awaited. */
export function failureIn(
  verdict: Verdict | Pending | Failure,
  place: Place,
  message?: string,
): Failure | undefined {
  if (verdict === undefined || 'code' in verdict) return verdict;
  if (verdict.kind === 'output') return undefined;
  if (verdict.kind === 'pending') markHandled(verdict.promise);
  if (verdict.kind !== 'failed') return unawaitableAt(place.subject);
  const failure = failureAt(place, verdict.faults);
  return message === undefined ? failure : { ...failure, about: userMessage(message) };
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
  const failure = failureIn(verdictOn(check, value), details, details.message);
  if (!failure) return;
  const { label, functionName, entry } = details;
  const party = { ...partyNamed(label, settings, functionName), hasWarned: warned.has(entry) };
  const stop = report({ party, entry }, failure);
  if (party.hasWarned) warned.add(entry);
  if (stop) throw stop.error;
}
