import { failureAt, type Place } from '../../errors/failure';
import { valueTypes } from '../../schema/value-types';
import { namesOf } from '../../signature/names';
import type { Signature } from '../../signature/signature';
import type { Call } from '../call';
import { act, judge, type Subject, verdictOn } from '../judge';
import { inOrder, type Progress } from '../progress';
import { canGrow } from './place';

type Placed = Pick<Call, 'contract' | 'mode' | 'argumentIn'> & { values: readonly unknown[] };

function nameOfSlot({ contract, mode, values }: Placed, slot: number): string | undefined {
  const { slotCount, terms } = contract.signature;
  // A body that shuffles its own arguments does not have them where its source names them.
  if (terms.placement === 'none' && mode === 'async' && !terms.parameterNames) return undefined;
  const { slots, rest, last } = namesOf(contract.signature);
  if (slot < slotCount) return slots[slot];
  const index = contract.slots.indexInLast(slot, values.length);
  return index === undefined ? rest && `${rest}[${slot - slotCount}]` : last[index];
}

/** An argument has the number that the caller gave it; one left out has its slot's. */
export function placeOfSlot(call: Placed, slot: number): Place {
  return {
    code: 'ERR_QUALIFY_ARGUMENT',
    subject: `argument ${(call.argumentIn?.[slot] ?? slot) + 1}`,
    name: nameOfSlot(call, slot),
    index: slot,
  };
}

/** @param passed The number of the caller's arguments, where the callback is the last of them. */
export function placeOfCallback(signature: Signature, passed: number | undefined): Place {
  return {
    code: 'ERR_QUALIFY_ARGUMENT',
    subject: `argument ${passed ?? signature.slotCount + 1}`,
    name: namesOf(signature).callback,
    index: signature.slotCount,
  };
}

const THE_RECEIVER: Subject = { place: () => ({ code: 'ERR_QUALIFY_CONTEXT', subject: 'this' }) };

export function checkContext(call: Call): Progress {
  // Under `new` there is no `this` until the body has run.
  if (call.newTarget) return undefined;
  return judge(call, call.contract.signature.terms.context, call.receiver, THE_RECEIVER);
}

function subjectOfSlot(call: Call, slot: number, isLeftOut: boolean): Subject {
  const { values } = call;
  return {
    place: () => placeOfSlot(call, slot),
    replace(output) {
      if (isLeftOut && (output === undefined || !canGrow(call))) return;
      while (values.length < slot) values.push(undefined);
      values[slot] = output;
    },
  };
}

function checkSlot(call: Call, slot: number): Progress {
  const { values, known } = call;
  const check = call.contract.slots.checkAt(slot, values.length);
  const isLeftOut = slot >= values.length;
  // Its default could not be filled, and it needs none.
  if (isLeftOut && check?.hasDefault()) return undefined;
  // `rest` describes arguments, and a slot that placement skipped holds none.
  const isSkipped =
    call.argumentIn && call.argumentIn[slot] === undefined && values[slot] === undefined;
  if (isSkipped && slot >= call.contract.signature.checks.length) return undefined;
  const verdict = known?.slot === slot ? known.verdict : verdictOn(call, check, values[slot]);
  return verdict && act(call, verdict, values[slot], subjectOfSlot(call, slot, isLeftOut));
}

/** Spares a union's member its `makeDefault` where another argument has the wrong type. */
export function screenArguments(call: Call): Progress {
  const { values } = call;
  const { slots } = call.contract;
  if (!call.probing || !slots.makesDefaults) return undefined;
  function isRefused(value: unknown, slot: number): boolean {
    if (value === undefined || value === null || slots.fillerAt(slot, values.length)) return false;
    const types = slots.checkAt(slot, values.length)?.types;
    return types?.every((type) => valueTypes.get(type)?.test(value) === false) ?? false;
  }
  const slot = values.findIndex(isRefused);
  return slot === -1 ? undefined : checkSlot(call, slot);
}

export function checkArguments(call: Call): Progress {
  const count = Math.max(call.values.length, call.contract.signature.checks.length);
  return inOrder(call, count, checkSlot);
}

/** Checks the callback, or whatever stands in the slot of an optional one that was left out. */
export function checkCallback(call: Call): Progress {
  const { callbackCheck, slotCount, terms } = call.contract.signature;
  const { values, callback } = call;
  if (!callbackCheck || call.promise || (!callback && terms.rest)) return undefined;
  const subject = {
    place: () => placeOfCallback(call.contract.signature, callback && call.passed),
  };
  return judge(call, callbackCheck, callback ?? values[slotCount], subject);
}

export function withoutTrailingUndefined(values: readonly unknown[]): unknown[] {
  return values.slice(0, values.findLastIndex((value) => value !== undefined) + 1);
}

const WHOLE_LIST: Place = { code: 'ERR_QUALIFY_ARGUMENT', subject: 'the argument list' };

export function checkArgumentList(call: Call): Progress {
  const { args } = call.contract.signature.terms;
  if (!args) return undefined;
  return judge(call, args, withoutTrailingUndefined(call.values), {
    place: () => WHOLE_LIST,
    // As under `validate`, the first argument at fault is reported, and paths start inside it.
    failure(issues) {
      const slot = issues[0]?.path[0];
      if (typeof slot !== 'number') return failureAt(WHOLE_LIST, issues, call.values);
      const inside = issues
        .filter(({ path }) => path[0] === slot)
        .map((issue) => ({ ...issue, path: issue.path.slice(1) }));
      return failureAt(placeOfSlot(call, slot), inside, call.values[slot]);
    },
  });
}
