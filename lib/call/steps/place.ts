import { unawaitableAt } from '../../errors/failure';
import { matches, placeRight, type Positions, spread } from '../../signature/placement';
import { markHandled } from '../../support/promises';
import type { Call } from '../call';
import type { ReportedFailure } from '../report';

interface Placing {
  /** Absent where the arguments stay where they are. */
  positions?: Positions | undefined;
  /** The argument whose check returned a promise, which ends a search. */
  unawaitable?: number;
}

function match({ contract }: Call, values: readonly unknown[]): Placing {
  const { slots, signature } = contract;
  const placing: Placing = {};
  const fits = (argument: number, slot: number): boolean => {
    const value = values[argument];
    const isMissing = value === undefined || (value === null && slots.dropsNull(slot));
    if (isMissing && slot < signature.checks.length && !slots.isRequired(slot)) return true;
    const check = slots.checkAt(slot);
    if (placing.unawaitable !== undefined) return false;
    const filled = slots.filled(slot, value);
    const test = check?.quickTest();
    if (test) return test(filled);
    const verdict = check?.run(filled);
    if (verdict === undefined || verdict.kind === 'output') return true;
    if (verdict.kind === 'pending') markHandled(verdict.promise);
    if (verdict.kind !== 'failed') placing.unawaitable = argument;
    return false;
  };
  const { slotCount, terms } = signature;
  const search = { count: values.length, slotCount, slots, spills: terms.rest !== undefined, fits };
  const positions = matches(search).next().value;
  return placing.unawaitable === undefined ? { positions } : placing;
}

export function positionsOf(call: Call, values: readonly unknown[]): Placing {
  const { terms, slotCount } = call.contract.signature;
  if (terms.placement === 'match') return match(call, values);
  if (terms.placement !== 'right' || values.length >= slotCount) return {};
  return { positions: placeRight(values.length, slotCount, call.contract.slots) };
}

export function placeArguments(call: Call): ReportedFailure | undefined {
  const { positions, unawaitable } = positionsOf(call, call.values);
  if (positions) {
    call.positions = positions;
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
  for (let slot = 0; slot < count; slot++) values[slot] = slots.filled(slot, values[slot]);
}
