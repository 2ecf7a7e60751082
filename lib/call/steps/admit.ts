import type { Call } from '../call';
import { allOf, type Step } from '../progress';
import { withSignature } from '../signature-wrapper';
import {
  checkArgumentList,
  checkArguments,
  checkCallback,
  checkContext,
  placeOfSlot,
  screenArguments,
} from './arguments';
import { checkArity } from './arity';
import { takeCallback } from './callback';
import { checkPreconditions, rememberOld } from './conditions';
import { fillDefaults, placeArguments } from './place';

export function wrapFunctionArguments(call: Call): undefined {
  const { values, contract } = call;
  if (!contract.slots.wrapsFunctions) return;
  values.forEach((value, slot) => {
    values[slot] = withSignature(contract, contract.slots.checkAt(slot, values.length), value, () =>
      placeOfSlot(call, slot),
    );
  });
}

const CHECKS: readonly Step[] = [
  takeCallback,
  checkArity,
  placeArguments,
  screenArguments,
  fillDefaults,
  checkContext,
  checkArguments,
  checkCallback,
  wrapFunctionArguments,
  checkArgumentList,
  checkPreconditions,
];

/** The steps that decide whether a call is accepted. */
export const accept: Step = allOf(CHECKS);

/** Everything that comes before the body. */
export const admit: Step = allOf([...CHECKS, rememberOld]);
