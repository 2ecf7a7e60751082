import type { Pending } from '../../schema/check';
import { isFunctionSchema } from '../../signature/signature';
import { acceptsOnTrial } from '../../schema/kinds/verdicts';
import { markHandled } from '../../support/promises';
import { type Callable, isCallable } from '../../support/values';
import type { Call } from '../call';
import { afterwards, type Progress } from '../progress';
import { isAbsent, isClaimedByLast } from './async-callback';
import { positionsOf } from './place';

/** Whether the function that ends `values` belongs to the slot in which it would stand. */
function isArgument(call: Call, values: readonly unknown[]): boolean {
  const { slots, signature } = call.contract;
  if (signature.terms.last.length > 0) return isClaimedByLast(signature, values);
  const slot = positionsOf(call, values).positions?.at(-1) ?? values.length - 1;
  const check = slots.checkAt(slot);
  if (isFunctionSchema(check)) return true;
  if (!check || !slots.isRequired(slot)) return false;
  const verdict = check.run(values.at(-1), call.awaits);
  if (verdict?.kind === 'failed') return false;
  call.known = { slot, verdict };
  return true;
}

/** The caller already has a promise by the time the slot's check says that `last` is the callback. */
function decideLater(call: Call, last: Callable, slot: number, { promise }: Pending): Progress {
  if (!call.awaits) {
    markHandled(promise);
    return undefined;
  }
  const asked = promise.catch((thrown: unknown) => {
    call.callback = last;
    throw thrown;
  });
  return afterwards(call, asked, (verdict) => {
    const isRefused = verdict?.kind === 'failed';
    call.known = isRefused ? undefined : { slot, verdict };
    if (isRefused) call.callback = call.values.pop() as Callable;
    return undefined;
  });
}

/** Finds the callback of a `'dual'` call. */
export function takeLastUnlessArgument(call: Call): Progress {
  const { values, contract } = call;
  const { slotCount, terms } = contract.signature;
  // Where `rest` takes `null`, a last one is an argument.
  const isNone = (value: unknown): boolean =>
    isAbsent(contract, value) &&
    (value === undefined || !terms.rest || !acceptsOnTrial(terms.rest, null));
  while (values.length > slotCount && isNone(values.at(-1))) values.pop();
  const last = values.at(-1);
  if (!isCallable(last)) return undefined;
  // It is the callback while we ask, so that what a check throws has somewhere to go.
  call.callback = last;
  if (isArgument(call, values)) call.callback = undefined;
  else values.pop();
  const { known } = call;
  if (known?.verdict?.kind !== 'pending') return undefined;
  return decideLater(call, last, known.slot, known.verdict);
}
