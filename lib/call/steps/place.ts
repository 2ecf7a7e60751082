import { unawaitableAt } from '../../errors/failure';
import { firstSlots, placeRight, spread } from '../../signature/placement';
import type { Call } from '../call';
import type { ReportedFailure } from '../report';
import { match, type Placing } from './match';

export function positionsOf(call: Call, values: readonly unknown[]): Placing {
  const { terms, slotCount } = call.contract.signature;
  if (terms.placement === 'match') return match(call.contract, values);
  if (terms.placement !== 'right' || values.length >= slotCount) return {};
  return { positions: placeRight(values.length, slotCount, call.contract.slots) };
}

export function placeArguments(call: Call): ReportedFailure | undefined {
  const { positions, unawaitable } = positionsOf(call, call.values);
  if (positions) {
    call.argumentIn = spread(firstSlots(positions.length), positions);
    call.values = spread(call.values, positions);
  }
  if (unawaitable === undefined || !call.checking) return undefined;
  return call.fail(unawaitableAt(`argument ${unawaitable + 1}`));
}

/** Whether a slot that the caller left out can be filled. It cannot where the callback stays put. */
export function canGrow({ mode, contract }: Pick<Call, 'mode' | 'contract'>): boolean {
  return !(mode === 'async' && contract.signature.terms.placement === 'none');
}

export function fillDefaults(call: Call): undefined {
  const { values } = call;
  const { slots } = call.contract;
  const count = Math.max(values.length, canGrow(call) ? slots.filledByDefault : 0);
  for (let slot = 0; slot < count; slot++) {
    // The user's checks have seen the copy that the generated path made, so the body must get it.
    const wasFilled = call.answers?.length && slots.fillerAt(slot);
    values[slot] = wasFilled ? call.answers?.shift() : slots.filled(slot, values[slot]);
  }
}
