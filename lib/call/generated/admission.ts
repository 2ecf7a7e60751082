import type { Check } from '../../schema/check';
import { firstSlots, type Positions, slotsReached, spread } from '../../signature/placement';
import type { Scope } from '../../support/generation';
import { isThenable } from '../../support/promises';
import type { Contract } from '../contract';
import { proceed } from '../plain';
import { signatureWrapperAt } from '../signature-wrapper';
import { placeOfSlot, withoutTrailingUndefined } from '../steps/arguments';
import { filledLength } from '../steps/place';
import type { CallForm } from './forms';
import { startOver } from './hand-over';
import { argumentNames, callCode, Stage } from './stage';

/** The code of everything before the body. It leaves `checking`, `old` and the slots' values. */
export interface Admission {
  readonly code: string;
  /** The code of the values that the body gets, without the callback's. */
  readonly values: readonly string[];
}

export function replacesValue(check: Check | undefined): boolean {
  return check?.transforms === true || check?.signature !== undefined;
}

/** The code of a slot's value once its defaults are filled. */
export function filledCode(
  scope: Scope,
  { slots, signature }: Contract,
  slot: number,
  given: string,
  length?: number,
): string {
  const value = signature.terms.nullAsMissing
    ? `(${given} === null && ${scope.add(slots)}.dropsNull(${slot}) ? undefined : ${given})`
    : given;
  const fill = slots.fillerAt(slot, length);
  return fill ? `${scope.add(fill)}(${value})` : value;
}

function writeFunctionWrappers(
  stage: Stage,
  contract: Contract,
  { mode }: CallForm,
  positions: Positions,
  values: readonly string[],
): void {
  const argumentIn = spread(firstSlots(positions.length), positions);
  values.forEach((value, slot) => {
    const check = contract.slots.checkAt(slot, values.length);
    if (!check?.signature) return;
    const place = placeOfSlot({ contract, mode, values, argumentIn }, slot);
    stage.add(
      `${value} = ${stage.scope.add(signatureWrapperAt(contract, check, place))}(${value});`,
    );
  });
}

function writeChecks(
  stage: Stage,
  contract: Contract,
  form: CallForm,
  positions: Positions,
  values: readonly string[],
): void {
  const { scope } = stage;
  const { slots, signature } = contract;
  const { terms, checks, callbackCheck } = signature;
  stage.check(terms.context, 'receiver');
  for (const slot of firstSlots(Math.max(values.length, checks.length))) {
    const check = slots.checkAt(slot, values.length);
    const value = values[slot];
    if (!value && check?.hasDefault()) continue;
    if (form.isTested && value?.startsWith('a')) continue;
    const output = stage.check(check, value ?? 'undefined');
    // An output for a slot that was left out would lengthen the list.
    if (output && !value) stage.require(`${output} === undefined`);
    if (output && value) stage.add(`${value} = ${output};`);
  }
  if (form.callback === 'given') stage.check(callbackCheck, `a${form.passed - 1}`);
  else if (!form.callback && !terms.rest) stage.check(callbackCheck, 'undefined');
  writeFunctionWrappers(stage, contract, form, positions, values);
  if (terms.args) {
    stage.add(`const list = ${scope.add(withoutTrailingUndefined)}([${values.join()}]);`);
    stage.check(terms.args, 'list');
  }
  for (const { holds } of terms.pre) stage.condition(holds, values);
  if (!terms.old) return;
  const old = stage.ask(callCode(scope, terms.old, ['receiver', ...values]));
  stage.require(`!${scope.add(isThenable)}(${old})`);
  stage.add(`old = ${old};`);
}

export function writeAdmission(
  scope: Scope,
  contract: Contract,
  form: CallForm,
  positions: Positions,
): Admission {
  const { slots, signature, settings } = contract;
  const { terms, checks } = signature;
  const given = argumentNames(form.passed);
  const length = filledLength({ mode: form.mode, contract }, slotsReached(positions));
  const variables = ['old'];

  const stage = new Stage(scope, form.mode);
  // Outputs and a `signature` shape a call, so they still apply under `disabled`.
  if ([...checks, terms.rest, ...terms.last].some(replacesValue)) stage.expect('checking');
  const values = firstSlots(length).map((slot) => {
    const argument = given[positions.indexOf(slot)] ?? 'undefined';
    const filled = filledCode(scope, contract, slot, argument, length);
    // A value that nothing replaces needs no variable of its own.
    if (filled === argument && !replacesValue(slots.checkAt(slot, length))) return argument;
    variables.push(`v${slot}`);
    stage.add(`v${slot} = ${slots.fillerAt(slot, length) ? stage.ask(filled) : filled};`);
    return `v${slot}`;
  });
  stage.when('checking', () => {
    writeChecks(stage, contract, form, positions, values);
  });
  const state = [scope.add(contract), 'answers', 'receiver', ...given];
  const handOver = `${scope.add(proceed)}(...${scope.add(startOver)}(${state.join()}))`;
  const code = `const checking = !${scope.add(settings)}.disabled;
let ${variables.join()};
${stage.code(handOver)}`;
  return { code, values };
}
