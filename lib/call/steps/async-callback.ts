import { DefinitionFailure } from '../../errors/definition-failure';
import { describeType } from '../../errors/describe-value';
import type { Check, Pending, Verdict } from '../../schema/check';
import { valueTypes } from '../../schema/value-types';
import { firstSlots } from '../../signature/placement';
import { hasOptionalCallback, isFunctionSchema, type Signature } from '../../signature/signature';
import { markHandled } from '../../support/promises';
import { type Callable, isCallable } from '../../support/values';
import type { Call } from '../call';
import type { Contract } from '../contract';
import type { ReportedFailure } from '../report';
import { positionsOf } from './place';

/** Whether the value that ends a call stands for a callback that was left out. */
export function isAbsent({ signature: { terms } }: Contract, value: unknown): boolean {
  // An argument of `last` cannot be left out, so one that may be `undefined` is written so.
  const final = terms.last.at(-1);
  if (terms.last.length > 0 && (!final?.isRequired() || final.hasDefault())) return false;
  return value === undefined || (value === null && terms.nullAsMissing);
}

/** A caller may forward a callback that it does not have, and that is no argument. */
function dropAbsentCallback(call: Call): void {
  const { values, contract } = call;
  const { terms, slotCount } = contract.signature;
  // Under 'match' the arguments before it may have skipped slots.
  const isInPlace = values.length > slotCount || terms.placement === 'match';
  if (!isInPlace || !isAbsent(contract, values.at(-1))) return;
  values.pop();
  call.marksAbsentCallback = !terms.promisify && isCallable(values.at(-1));
}

export function namesFunction(check: Check | undefined): boolean {
  return check?.types?.includes('function') === true;
}

/** Whether a slot's schema refuses a function. A yes is kept, so that the check runs once. */
function refusesFunction(call: Call, slot: number, value: Callable): boolean {
  const { slots, signature } = call.contract;
  const check = slots.checkAt(slot);
  if (!check || isFunctionSchema(check)) return false;
  let verdict: Verdict | Pending;
  try {
    verdict = check.run(value);
  } catch (thrown) {
    if (thrown instanceof DefinitionFailure) throw thrown;
    // A predicate that cannot even read a function does not accept it.
    return true;
  }
  if (verdict?.kind === 'failed') return true;
  if (verdict?.kind === 'pending') markHandled(verdict.promise);
  if (signature.terms.placement !== 'match') call.known = { slot, verdict };
  return false;
}

/** Whether the function at `index`, which only `undefined`s follow, can be no argument. */
function isForwardedCallback(call: Call, index: number, value: Callable): boolean {
  const { terms, slotCount, checks } = call.contract.signature;
  const mayBeRest =
    terms.rest && (hasOptionalCallback(call.contract.signature) || index > slotCount);
  if (index >= Math.max(slotCount, checks.length) && !mayBeRest) return true;
  if (terms.last.length > 0) return !terms.last.some(namesFunction);
  if (terms.placement === 'match') {
    const reachable = firstSlots(Math.max(slotCount, index) + (terms.rest ? 1 : 0)).slice(index);
    return reachable.every((slot) => refusesFunction(call, slot, value));
  }
  const slot = positionsOf(call, call.values).positions?.[index] ?? index;
  return refusesFunction(call, slot, value);
}

/** `(...a) => find(a[0], a[1])` turns `find(done)` into `find(done, undefined)`. */
function dropUndefinedAfterCallback(call: Call): void {
  const { values } = call;
  const index = values.findLastIndex((value) => value !== undefined);
  const value = values[index];
  if (index === values.length - 1 || !isCallable(value)) return;
  if (isForwardedCallback(call, index, value)) values.length = call.passed = index + 1;
}

/** The required slots that name the type `function`, where the callback is optional. */
function slotsClaimingFunctions({ signature, slots }: Contract): number[] {
  if (!hasOptionalCallback(signature)) return [];
  return firstSlots(signature.checks.length).filter(
    (slot) => namesFunction(signature.checks[slot]) && slots.isRequired(slot),
  );
}

/** Whether `count` arguments before an optional callback may leave such a slot empty. */
export function mayLackFunction(contract: Contract, count: number): boolean {
  const { signature } = contract;
  const final = signature.terms.last.at(-1);
  if (final) return namesFunction(final) && hasOptionalCallback(signature);
  return count < signature.slotCount && slotsClaimingFunctions(contract).length > 0;
}

/** Whether `last` ends in a function, and has none unless it takes the one that ends the call. */
export function isClaimedByLast({ terms }: Signature, values: readonly unknown[]): boolean {
  const final = terms.last.at(-1);
  if (!namesFunction(final)) return false;
  const before = values.length > terms.last.length ? values.at(-2) : undefined;
  return !final?.types?.some((type) => valueTypes.get(type)?.test(before));
}

/** Whether a required slot needs the function that ends the call. */
function isClaimed(call: Call): boolean {
  const others = call.values.slice(0, -1);
  if (!mayLackFunction(call.contract, others.length)) return false;
  const { signature, slots } = call.contract;
  if (signature.terms.last.length > 0) return isClaimedByLast(signature, call.values);
  const { positions } = positionsOf(call, others);
  const isMatched = signature.terms.placement === 'match';
  if (isMatched && !positions && positionsOf(call, call.values).positions) return true;
  // Too few arguments for the required slots leave the last ones empty, whichever way they move.
  const required = firstSlots(signature.checks.length).filter((slot) => slots.isRequired(slot));
  const filled =
    positions && others.length >= required.length ? positions : firstSlots(others.length);
  return slotsClaimingFunctions(call.contract).some((slot) => !filled.includes(slot));
}

/** Gives a call without a callback one of ours, which settles the promise that the call returns. */
export function promiseOfCallback(call: Call): void {
  call.mode = 'async';
  call.promise = new Promise((resolve, reject) => {
    call.callback = (error, value) => {
      // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- it passes as it is
      if (error) reject(error);
      else resolve(value);
    };
  });
}

/** Finds the callback of an `'async'` call. */
export function takeLast(call: Call): ReportedFailure | undefined {
  const { values } = call;
  // Until the callback is known, a failure is thrown, or goes to the function that may be it.
  call.mode = 'basic';
  if (values.at(-1) === undefined) dropUndefinedAfterCallback(call);
  const last = values.at(-1);
  if (isCallable(last)) {
    [call.mode, call.callback] = ['async', last];
    if (!isClaimed(call)) return void values.pop();
    [call.mode, call.callback] = ['basic', undefined];
  }
  if (hasOptionalCallback(call.contract.signature)) {
    dropAbsentCallback(call);
    if (call.contract.signature.terms.promisify) promiseOfCallback(call);
    return undefined;
  }
  const received = values.length === 0 ? 'no arguments' : describeType(last);
  return call.fail({
    code: 'ERR_QUALIFY_NO_CALLBACK',
    about: `the last argument must be a callback function, received ${received}`,
  });
}
