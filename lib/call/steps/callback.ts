import { describeType } from '../../errors/describe-value';
import type { Pending } from '../../schema/check';
import { isFunctionSchema } from '../../signature/signature';
import { markHandled } from '../../support/promises';
import { type Callable, isCallable } from '../../support/values';
import type { Call } from '../call';
import { afterwards, type Progress } from '../progress';
import type { ReportedFailure } from '../report';
import { positionsOf } from './place';

/** A caller may forward a callback that it does not have, and that is no argument. */
function dropAbsentCallback({ values, contract }: Call): void {
  const { terms, slotCount } = contract.signature;
  const last = values.at(-1);
  const isAbsent = last === undefined || (last === null && terms.nullAsMissing);
  // Under 'match' the arguments before it may have skipped slots.
  if (isAbsent && (values.length > slotCount || terms.placement === 'match')) values.pop();
}

function takeLast(call: Call): ReportedFailure | undefined {
  const { values } = call;
  const last = values.at(-1);
  if (isCallable(last)) {
    call.callback = last;
    values.pop();
    return undefined;
  }
  call.mode = 'basic';
  if (call.contract.signature.callbackCheck?.saysOptional) {
    dropAbsentCallback(call);
    return undefined;
  }
  const received = values.length === 0 ? 'no arguments' : describeType(last);
  return call.fail({
    code: 'ERR_QUALIFY_NO_CALLBACK',
    about: `the last argument must be a callback function, received ${received}`,
  });
}

/** Whether the function that ends `values` belongs to the slot in which it would stand. */
function isArgument(call: Call, values: readonly unknown[]): boolean {
  const { slots } = call.contract;
  const slot = positionsOf(call, values).positions?.at(-1) ?? values.length - 1;
  const check = slots.checkAt(slot);
  if (isFunctionSchema(check)) return true;
  if (!check || !slots.isRequired(slot)) return false;
  const verdict = check.run(values.at(-1));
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

function takeLastUnlessArgument(call: Call): Progress {
  const { values } = call;
  const { slotCount } = call.contract.signature;
  while (values.length > slotCount && values.at(-1) === undefined) values.pop();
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

/** Sets the callback apart from the other arguments. */
export function takeCallback(call: Call): Progress {
  if (call.mode === 'async') return takeLast(call);
  return call.mode === 'dual' ? takeLastUnlessArgument(call) : undefined;
}
