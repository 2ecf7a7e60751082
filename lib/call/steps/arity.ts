import type { Signature } from '../../signature/signature';
import type { Call } from '../call';
import type { ReportedFailure } from '../report';

/**
 * The most arguments, with the callback, that leave the callback where the body can see it. One more
 * would land in the parameter that the body names for the callback.
 */
export function maxWithCallback({ terms, slotCount, source }: Signature): number {
  const visible = source.visibleArguments;
  return terms.placement === 'none' || visible > slotCount ? visible : Infinity;
}

export function checkArity(call: Call): ReportedFailure | undefined {
  if (!call.checking) return undefined;
  const { signature, impliedArguments } = call.contract;
  const { mode, terms, slotCount } = signature;
  const received = mode === 'dual' ? call.values.length : call.passed;
  const min = (terms.min ?? 0) - impliedArguments;
  let max = (terms.max ?? Infinity) - impliedArguments;
  if (mode === 'async' && (call.values.length > slotCount || terms.placement === 'none')) {
    // With no callback and no `rest`, the callback's own schema refuses what stands in its slot.
    if (call.callback) max = Math.min(max, maxWithCallback(signature));
    else if (terms.rest) max = Math.min(max, maxWithCallback(signature) - 1);
  }
  if (received >= min && received <= max) return undefined;
  const problem =
    received < min
      ? `not enough arguments: expected at least ${min}`
      : `too many arguments: expected at most ${max}`;
  return call.fail({ code: 'ERR_QUALIFY_ARITY', about: `${problem}, received ${received}` });
}
