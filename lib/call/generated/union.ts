// A union's generated code is its members' tests in a row. It asks a member only where tests that
// run none of the user's code decide, and leaves every other call to the union's plain path.
import { DefinitionFailure } from '../../errors/definition-failure';
import type { Check } from '../../schema/check';
import { wrappingOf } from '../../signature/callable';
import { firstSlots, slotsReached } from '../../signature/placement';
import { type GenerationSettings, Scope, tryGenerating } from '../../support/generation';
import type { Callable } from '../../support/values';
import { type Contract, contractOf } from '../contract';
import { arityProblem } from '../steps/arity';
import { filledLength, positionsByCount } from '../steps/place';
import { filledCode } from './admission';
import { type CallForm, possibleForms } from './forms';
import { canWrite, choiceCode, chosenRunner, type Runners } from './runner';
import { countsFor, writeShell } from './shell';
import { argumentNames } from './stage';

export interface Overloads {
  readonly members: readonly Callable[];
  readonly settings: GenerationSettings;
  readonly runPlain: (
    target: Callable | undefined,
    receiver: unknown,
    values: unknown[],
  ) => unknown;
}

interface State extends Overloads {
  union?: Callable;
  hasBeenCalled?: boolean;
}

function isDecidedByTests(contract: Contract): boolean {
  const { terms, checks, callbackCheck } = contract.signature;
  if (!canWrite(contract) || terms.placement === 'match' || terms.args || terms.pre.length > 0)
    return false;
  if (contract.slots.makesDefaults) return false;
  const asked = [terms.context, ...checks, terms.rest, ...terms.last, callbackCheck];
  return asked.every((check) => !check || check.quickTest());
}

/** The code that is true where the member accepts a call of this form. */
function acceptsCode(scope: Scope, contract: Contract, form: CallForm): string {
  const { slots, signature } = contract;
  const { terms, checks, callbackCheck } = signature;
  const passes = (check: Check | undefined, value: string): string[] =>
    check ? [`${scope.add(check.quickTest())}(${value})`] : [];
  const positions = positionsByCount(contract, form.placed);
  const length = filledLength({ mode: form.mode, contract }, slotsReached(positions));
  const slotTests = firstSlots(Math.max(length, checks.length)).flatMap((slot) => {
    const check = slots.checkAt(slot, length);
    if (slot >= length) return check?.hasDefault() ? [] : passes(check, 'undefined');
    const argument = positions.includes(slot) ? `a${positions.indexOf(slot)}` : 'undefined';
    return passes(check, filledCode(scope, contract, slot, argument, length));
  });
  const callbackTests =
    form.callback === 'given' ? passes(callbackCheck, `a${form.passed - 1}`) : [];
  return ['true', ...passes(terms.context, 'receiver'), ...slotTests, ...callbackTests].join(
    ' && ',
  );
}

/**
 * For two members that take one argument:
 *
 *     members: {
 *       member: { if (true) { if (true && $0(a0)) { choice = 0; break members; } break member; } break members; }
 *       member: { if (true) { if (true && $1(a0)) { choice = 1; break members; } break member; } break members; }
 *     }
 */
function writeRunner(state: State, count: number, plain: Callable): Callable {
  const scope = new Scope();
  const runners: Callable[] = [];
  const choose = (runner: Callable): string =>
    `{ choice = ${runners.push(runner) - 1}; break members; }`;
  const blocks: string[] = [];
  for (const member of state.members) {
    const contract = contractOf(member);
    if (!wrappingOf(member)?.contract) blocks.push(choose(Function.prototype.call.bind(member)));
    if (!contract?.slots || !isDecidedByTests(contract)) break;
    const forms = possibleForms(contract, count).map((form) => {
      if (arityProblem(contract, form)) return `if (${form.when}) break member;`;
      const positions = positionsByCount(contract, form.placed);
      const runner = chosenRunner(contract, { ...form, union: state.union }, positions);
      return `if (${form.when}) { if (${acceptsCode(scope, contract, form)}) ${choose(runner)} break member; }`;
    });
    blocks.push(`member: { ${forms.join(' ')} break members; }`);
  }
  const parameters = ['receiver', ...argumentNames(count)].join();
  const code = choiceCode(scope, parameters, `members: {\n${blocks.join('\n')}\n}`, runners, plain);
  return scope.evaluate(`return function run(${parameters}) {\n${code}\n};`) as Callable;
}

function runPlain(
  state: State,
  target: Callable | undefined,
  receiver: unknown,
  ...values: unknown[]
): unknown {
  state.hasBeenCalled = true;
  return state.runPlain(target, receiver, values);
}

function addRunner(state: State, runners: Runners, count: number): boolean {
  const isCold = (member: Callable): boolean => (contractOf(member)?.coldCalls ?? 0) > 0;
  if (!state.hasBeenCalled && state.members.some(isCold)) return false;
  const plain = runPlain.bind(undefined, state, undefined);
  try {
    runners[`run${count}`] =
      tryGenerating(state.settings, () => writeRunner(state, count, plain)) ?? plain;
  } catch (thrown) {
    if (!(thrown instanceof DefinitionFailure)) throw thrown;
    runners[`run${count}`] = plain;
  }
  return true;
}

/** The function of a union, where code may be generated. */
export function generatedUnion(overloads: Overloads): Callable | undefined {
  const contracts = overloads.members.flatMap((member) => contractOf(member) ?? []);
  const counts = [...new Set(contracts.flatMap(countsFor))].sort((one, other) => one - other);
  const state: State = { ...overloads };
  return (state.union = tryGenerating(state.settings, () =>
    writeShell({ counts, state, addRunner, runPlain }),
  ));
}
