import type { Call } from '../call';
import type { ReportedFailure } from '../report';

export function checkArity(call: Call): ReportedFailure | undefined {
  if (!call.checking) return undefined;
  const { signature, impliedArguments } = call.contract;
  const received = signature.mode === 'dual' ? call.values.length : call.passed;
  const min = (signature.terms.min ?? 0) - impliedArguments;
  const max = (signature.terms.max ?? Infinity) - impliedArguments;
  if (received >= min && received <= max) return undefined;
  const problem =
    received < min
      ? `not enough arguments: expected at least ${min}`
      : `too many arguments: expected at most ${max}`;
  return call.fail({ code: 'ERR_QUALIFY_ARITY', about: `${problem}, received ${received}` });
}
