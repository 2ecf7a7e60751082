import { type CallSettings, report } from '../call/report';
import type { ErrorCode } from '../errors/codes';
import type { Entry } from '../errors/stack';
import type { Check } from '../schema/check';
import { contractNamed, failureIn, verdictOn } from './lone-check';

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

// Under `enforce: false` each public function warns once, as each wrapper does.
const warned = new WeakSet<Entry>();

/** Checks one value at once, and throws its failure. Only the styles need this. */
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
