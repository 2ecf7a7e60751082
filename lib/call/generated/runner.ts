import { DefinitionFailure } from '../../errors/definition-failure';
import type { Positions } from '../../signature/placement';
import { Scope, tryGenerating } from '../../support/generation';
import { type Callable, inheritingNothing } from '../../support/values';
import type { Contract } from '../contract';
import { runPlain } from '../plain';
import { positionsByCount } from '../steps/place';
import { writeAdmission } from './admission';
import type { CallForm } from './forms';
import { candidatesFor } from './match';
import { type Code, writeTail } from './modes';
import { argumentNames } from './stage';

function plainRunner(contract: Contract): Callable {
  return runPlain.bind(undefined, contract, undefined);
}

function parametersOf({ passed }: CallForm): string {
  return ['receiver', ...argumentNames(passed)].join();
}

function evaluateRunner(scope: Scope, form: CallForm, { code, outside = '' }: Code): Callable {
  return scope.evaluate(`${outside}
return function run(${parametersOf(form)}) {
${code}
};`) as Callable;
}

/** A whole call in a straight line, for arguments whose slots are known. */
function writePlaced(scope: Scope, contract: Contract, form: CallForm, positions: Positions): Code {
  const { code, values } = writeAdmission(scope, contract, form, positions);
  const tail = writeTail({ scope, contract, form, values });
  return { ...tail, code: `${code}\n${tail.code}` };
}

/** The runner for a call whose arguments have been tested in their slots. */
export function chosenRunner(contract: Contract, form: CallForm, positions: Positions): Callable {
  const scope = new Scope();
  const chosen = { ...form, isTested: true };
  return evaluateRunner(scope, form, writePlaced(scope, contract, chosen, positions));
}

/** @param choosing Statements that may set `choice` to the index of a runner. */
export function choiceCode(
  scope: Scope,
  parameters: string,
  choosing: string,
  runners: readonly Callable[],
  otherwise: Callable,
): string {
  const cases = runners.map(
    (runner, index) => `case ${index}: return ${scope.add(runner)}(${parameters});`,
  );
  // A test that throws does so again on the plain path, which routes it.
  return `let choice;
try { ${choosing} } catch {}
switch (choice) {${cases.join('')}}
return ${scope.add(otherwise)}(${parameters});`;
}

function writeMatching(scope: Scope, contract: Contract, form: CallForm): Code {
  const candidates = candidatesFor(scope, contract, form.placed);
  const choices = candidates.map(({ fits }, index) => `${fits} ? ${index} : `).join('');
  const runners = candidates.map(({ positions }) => chosenRunner(contract, form, positions));
  const choosing = `choice = ${choices}-1;`;
  return { code: choiceCode(scope, parametersOf(form), choosing, runners, plainRunner(contract)) };
}

/** Whether generated code understands how the contract treats its arguments. */
export function canWrite({
  signature: { terms, slotCount, checks, callbackCheck },
}: Contract): boolean {
  // Few signatures let placement skip a slot that only `rest` describes.
  const moves = terms.placement === 'right' || terms.placement === 'match';
  return !callbackCheck?.signature && !(moves && terms.rest && slotCount > checks.length);
}

/** A runner for the first form. The one for the others is written when a call needs it. */
function writeRunner(contract: Contract, [form, ...others]: readonly CallForm[]): Callable {
  const { terms } = contract.signature;
  if (!form || !canWrite(contract)) return plainRunner(contract);
  const scope = new Scope();
  const written =
    terms.placement === 'match'
      ? writeMatching(scope, contract, form)
      : writePlaced(scope, contract, form, positionsByCount(contract, form.placed));
  if (form.when === 'true') return evaluateRunner(scope, form, written);
  const runners: Runners = inheritingNothing();
  const write = (): Callable => (runners.others = runnerOrPlain(contract, () => others));
  const next = `(${scope.add(runners)}.others ?? ${scope.add(write)}())`;
  const code = `if (!(${form.when})) return ${next}(${parametersOf(form)});\n${written.code}`;
  return evaluateRunner(scope, form, { ...written, code });
}

/** `(receiver, ...values) => outcome`, for the calls that have one number of arguments. */
export function runnerOrPlain(contract: Contract, forms: () => readonly CallForm[]): Callable {
  try {
    const generated = tryGenerating(contract.settings, () => writeRunner(contract, forms()));
    return generated ?? plainRunner(contract);
  } catch (thrown) {
    if (!(thrown instanceof DefinitionFailure)) throw thrown;
    // The plain path meets the same failure, and sends it where the caller looks for it.
    return plainRunner(contract);
  }
}

/** A member that is set once is a constant to V8, which a variable is not. */
export type Runners = Partial<Record<`run${number}` | 'others' | 'forward', Callable | undefined>>;
