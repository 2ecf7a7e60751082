import { firstSlots, type Positions, slotsReached, spread } from '../../signature/placement';
import type { Scope } from '../../support/generation';
import { isThenable } from '../../support/promises';
import type { Contract } from '../contract';
import { replacesValue } from '../judge';
import { placeOfSlot, withoutTrailingUndefined } from '../steps/arguments';
import { asksUser } from '../steps/match';
import { filledLength } from '../steps/place';
import type { CallForm } from './forms';
import { startOver, afterMember } from './hand-over';
import { withContractCode, parametersOf, type Route, settingsCode, wrappedCode } from './route';
import { argumentNames, callCode, Stage } from './stage';

/** The code of everything before the body. It leaves `checking`, `old` and the slots' values. */
export interface Admission {
  readonly code: string;
  /** The code of the values that the body gets, without the callback's. */
  readonly values: readonly string[];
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

/** What the code of a call's admission is written from. */
export interface Admitting {
  readonly scope: Scope;
  readonly route: Route;
  readonly form: CallForm;
  /** `'match'` has chosen the slots, so each argument has passed its quick test. */
  readonly isMatched: boolean;
  /** The code of the runner of a union's next member. */
  readonly nextMember: string | undefined;
}

function writeFunctionWrappers(
  stage: Stage,
  { route, form: { mode } }: Admitting,
  positions: Positions,
  values: readonly string[],
): void {
  const { contract } = route;
  const argumentIn = spread(firstSlots(positions.length), positions);
  values.forEach((value, slot) => {
    const check = contract.slots.checkAt(slot, values.length);
    if (!check?.signature) return;
    const place = placeOfSlot({ contract, mode, values, argumentIn }, slot);
    stage.add(`${value} = ${wrappedCode(stage.scope, route, check.signature, place, value)};`);
  });
}

function writeChecks(
  stage: Stage,
  admitting: Admitting,
  positions: Positions,
  values: readonly string[],
): void {
  const { scope, route, form, isMatched } = admitting;
  const { slots, signature } = route.contract;
  const { terms, checks, callbackCheck } = signature;
  if (!route.constructs) stage.check(terms.context, 'receiver');
  for (const slot of firstSlots(Math.max(values.length, checks.length))) {
    const check = slots.checkAt(slot, values.length);
    const value = values[slot];
    if (!value && check?.hasDefault()) continue;
    const isAsGiven = value === `a${positions.indexOf(slot)}`;
    if (isMatched && isAsGiven && check?.quickTest()) continue;
    const output = stage.check(check, value ?? 'undefined');
    // An output for a slot that was left out would lengthen the list.
    if (output && !value) stage.require(`${output} === undefined`);
    if (output && value) stage.add(`${value} = ${output};`);
  }
  if (form.callback === 'given') stage.check(callbackCheck, `a${form.passed - 1}`);
  else if (!form.callback && !terms.rest) stage.check(callbackCheck, 'undefined');
  writeFunctionWrappers(stage, admitting, positions, values);
  if (terms.args) {
    stage.add(`const list = ${scope.add(withoutTrailingUndefined)}([${values.join()}]);`);
    stage.check(terms.args, 'list');
  }
  for (const { holds } of terms.pre) stage.condition(holds, values);
  if (!terms.old) return;
  if (route.member) stage.expect('checking');
  const old = stage.ask(callCode(scope, terms.old, ['receiver', ...values]));
  stage.require(`!${scope.add(isThenable)}(${old})`);
  stage.add(`old = ${old};`);
}

/** The code that takes over a call whose checks have not all passed. */
export function handOverCode(
  { scope, route, nextMember }: Admitting,
  checking = 'checking',
): string {
  if (route.member) {
    const answers = `${scope.add(afterMember)}(earlier, ${route.member.index}, answers)`;
    const parameters = parametersOf(route, answers);
    return `isRefused ? ${String(nextMember)}(${parameters}) : ${scope.add(route.plain)}(${parameters})`;
  }
  const values = ['answers', checking, 'target', 'receiver', ...argumentNames(route.count)];
  return withContractCode(scope, route, startOver, values);
}

export function admissionStage({
  scope,
  route: { contract, member },
  form,
  isMatched,
}: Admitting): Stage {
  // A union's choice waits for no promise.
  const awaits = form.mode !== 'basic' && !member;
  return new Stage(
    scope,
    awaits,
    member !== undefined,
    isMatched && asksUser(contract) ? ['asked'] : [],
  );
}

export function writeAdmission(admitting: Admitting, positions: Positions): Admission {
  const { scope, route, form } = admitting;
  const { contract, member } = route;
  const { slots, signature } = contract;
  const { terms, checks } = signature;
  const given = argumentNames(form.passed);
  const length = filledLength({ mode: form.mode, contract }, slotsReached(positions));
  const variables = ['old'];

  const stage = admissionStage(admitting);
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
  // A union's choice is made under `disabled` too.
  stage.when(member ? 'true' : 'checking', () => {
    writeChecks(stage, admitting, positions, values);
  });
  const code = `const checking = !${settingsCode(scope, route)}.disabled;
let ${variables.join()};
${stage.code(handOverCode(admitting))}`;
  return { code, values };
}
