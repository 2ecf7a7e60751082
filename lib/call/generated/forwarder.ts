import type { Signature } from '../../signature/signature';
import type { Callable } from '../../support/values';
import type { Contract } from '../contract';
import { replacesValue } from '../judge';
import { replacesResult } from '../steps/result';

/** Whether the options alone leave room for a wrapper that does nothing but check. */
export function mayOnlyCheck({ mode, terms, checks }: Signature): boolean {
  const moves =
    terms.placement === 'right' ||
    terms.placement === 'match' ||
    terms.nullAsMissing ||
    terms.last.length > 0;
  const replaces = [...checks, terms.rest].some(replacesValue);
  return mode === 'basic' && !moves && !replaces && !replacesResult(terms);
}

/** `(receiver, ...values) => result`, where that is all there is to a call under `disabled`. */
export function forwarderFor({ signature, slots, body }: Contract): Callable | undefined {
  return mayOnlyCheck(signature) && !slots.fills ? Function.prototype.call.bind(body) : undefined;
}
