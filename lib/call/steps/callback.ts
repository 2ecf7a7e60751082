import { describeType } from '../../errors/describe-value';
import { isCallable } from '../../signature/callable';
import { isFunctionSchema } from '../../signature/signature';
import type { Call } from '../call';
import type { Stop } from '../report';
import { positionsOf } from './place';

function takeLast(call: Call): Stop | undefined {
  const { values } = call;
  const last = values.at(-1);
  if (isCallable(last)) {
    call.callback = last;
    values.pop();
    return undefined;
  }
  call.mode = 'basic';
  if (call.party.signature.callbackCheck?.saysOptional) return undefined;
  const received = values.length === 0 ? 'no arguments' : describeType(last);
  return call.fail({
    code: 'ERR_QUALIFY_NO_CALLBACK',
    about: `the last argument must be a callback function, received ${received}`,
  });
}

/** Whether the function that ends `values` belongs to the slot in which it would stand. */
function isArgument(call: Call, values: readonly unknown[]): boolean {
  const { slots } = call.party;
  const slot = positionsOf(call, values).positions?.at(-1) ?? values.length - 1;
  const check = slots.checkAt(slot);
  if (isFunctionSchema(check)) return true;
  if (!check || !slots.isRequired(slot)) return false;
  const verdict = check.run(values.at(-1));
  if (verdict?.kind === 'failed') return false;
  call.known = { slot, verdict };
  return true;
}

function takeLastUnlessArgument(call: Call): void {
  const { values } = call;
  const { slotCount } = call.party.signature;
  while (values.length > slotCount && values.at(-1) === undefined) values.pop();
  const last = values.at(-1);
  if (!isCallable(last)) return;
  // It is the callback while we ask, so that what a check throws has somewhere to go.
  call.callback = last;
  if (isArgument(call, values)) call.callback = undefined;
  else values.pop();
}

/** Sets the callback apart from the other arguments. */
export function takeCallback(call: Call): Stop | undefined {
  if (call.mode === 'async') return takeLast(call);
  if (call.mode === 'dual') takeLastUnlessArgument(call);
  return undefined;
}
