import { isReference } from '../support/values';
import { QualifyError } from './qualify-error';

const failures = new WeakMap<object, QualifyError>();

/** Notes that an error of the user's, from `makeError` or `onError`, is routed for `failure`. */
export function noteStandIn(error: unknown, failure: QualifyError): void {
  if (isReference(error)) failures.set(error, failure);
}

/** The failure that a routed error is or stands for; nothing for any other error. */
export function failureBehind(error: unknown): QualifyError | undefined {
  return failures.get(error as object) ?? (error instanceof QualifyError ? error : undefined);
}
