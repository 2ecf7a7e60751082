import { unawaitableAt } from '../../errors/failure';
import {
  firstSlots,
  placeRight,
  type Positions,
  spread,
  withLast,
} from '../../signature/placement';
import type { Call } from '../call';
import type { Contract } from '../contract';
import type { ReportedFailure } from '../report';
import { filledOnce } from './fill-once';
import { match, type Placing } from './match';

/** Where `count` arguments go, under any placement that does not look at them. */
export function positionsByCount({ signature, slots }: Contract, count: number): Positions {
  const { terms, slotCount } = signature;
  const leading = Math.max(count - terms.last.length, 0);
  const positions =
    terms.placement === 'right' ? placeRight(leading, slotCount, slots) : firstSlots(leading);
  return withLast(positions, count - leading, slotCount);
}

export function positionsOf(call: Call, values: readonly unknown[]): Placing {
  const { contract } = call;
  const { terms, slotCount } = contract.signature;
  const leading = Math.max(values.length - terms.last.length, 0);
  if (terms.placement === 'match') {
    const placing = match(call, values.slice(0, leading));
    if (terms.last.length === 0) return placing;
    const positions = placing.positions ?? firstSlots(leading);
    return { ...placing, positions: withLast(positions, values.length - leading, slotCount) };
  }
  const moves = (terms.placement === 'right' || terms.last.length > 0) && leading < slotCount;
  return moves ? { positions: positionsByCount(contract, values.length) } : {};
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

/** How many slots a call has once its defaults are filled, where its arguments reach `placed` slots. */
export function filledLength(call: Pick<Call, 'mode' | 'contract'>, placed: number): number {
  return Math.max(placed, canGrow(call) ? call.contract.slots.filledByDefault : 0);
}

export function fillDefaults(call: Call): undefined {
  const { values } = call;
  const { slots } = call.contract;
  if (!slots.fills) return;
  const count = filledLength(call, values.length);
  for (let slot = 0; slot < count; slot++) {
    // The user's checks have seen the copy that the generated path made, so the body must get it.
    const wasFilled = call.answers?.length && slots.fillerAt(slot, count);
    const argument = call.argumentIn ? call.argumentIn[slot] : slot;
    values[slot] = wasFilled
      ? call.answers?.shift()
      : filledOnce(call, argument, slot, values[slot], count);
  }
}
