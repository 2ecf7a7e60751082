import { DefinitionFailure } from '../../errors/definition-failure';
import type { Positions } from '../../signature/placement';
import { Scope, tryGenerating } from '../../support/generation';
import { type Callable, inheritingNothing } from '../../support/values';
import { arityProblem } from '../steps/arity';
import { asksUser } from '../steps/match';
import { positionsByCount } from '../steps/place';
import { admissionStage, type Admitting, handOverCode, writeAdmission } from './admission';
import { type CallForm, possibleForms } from './forms';
import { writeChoice } from './match';
import { writeTail } from './modes';
import { parametersOf, type Route, settingsCode } from './route';

/** A member that is set once is a constant to V8, which a variable is not. */
export type Runners = Partial<Record<string, Callable>>;

/** The code of a runner that `write` gives when a call first needs it. */
function laterRunnerCode(scope: Scope, write: () => Callable): string {
  const runners: Runners = inheritingNothing();
  return `(${scope.add(runners)}.next ?? ${scope.add(() => (runners.next = write()))}())`;
}

/** Hands the call to the runner that `write` gives, or else to the plain path. */
function goOnCode(scope: Scope, route: Route, write?: () => Callable): string {
  const next = write ? laterRunnerCode(scope, write) : scope.add(route.plain);
  return `return ${next}(${parametersOf(route)});`;
}

function evaluateRunner(scope: Scope, route: Route, code: string, more = ''): Callable {
  return scope.evaluate(`return function run(${parametersOf(route)}${more}) {
${route.constructs ? 'receiver = undefined;' : ''}
${code}
};`) as Callable;
}

function admittingOf(scope: Scope, route: Route, form: CallForm): Admitting {
  const nextMember = route.member && laterRunnerCode(scope, route.member.writeNext);
  const isMatched = route.contract.signature.terms.placement === 'match';
  return { scope, route, form, isMatched, nextMember };
}

/**
 * A whole call in a straight line, for arguments whose slots are known. For `{ validate: ['number'] }`,
 * where `$0` is the test and `$2` starts over on the plain path:
 *
 *     function run(target, receiver, a0) {
 *       const checking = !$1.disabled;
 *       passed: {
 *         let answers;
 *         checks: {
 *           if (checking) { if (!$0(a0)) break checks; }
 *           break passed;
 *         }
 *         return $2(answers, checking, target, receiver, a0);
 *       }
 *       return $3(receiver, a0);
 *     }
 */
function writePlaced(scope: Scope, route: Route, form: CallForm, positions: Positions): string {
  const { code, values } = writeAdmission(admittingOf(scope, route, form), positions);
  return `${code}\n${writeTail({ scope, route, form, values })}`;
}

/** Chooses among runners, one for each placement. They get the verdicts of the search in `asked`. */
function writeMatching(scope: Scope, route: Route, form: CallForm): string {
  const { code, placements } = writeChoice(scope, route.contract, form.placed);
  const more = asksUser(route.contract) ? ', asked' : '';
  const cases = placements.map((positions, index) => {
    const own = new Scope();
    const placed = writePlaced(own, route, form, positions);
    const runner = evaluateRunner(own, route, placed, more);
    return `case ${index}: return ${scope.add(runner)}(${parametersOf(route)}${more});`;
  });
  const admitting = admittingOf(scope, route, form);
  const stage = admissionStage(admitting);
  stage.require(`(choice = ${code}) !== -1`);
  return `let choice, fit, asked;
${stage.code(handOverCode(admitting, `!${settingsCode(scope, route)}.disabled`))}
switch (choice) {${cases.join('')}}`;
}

function canMatch({ contract }: Route, { mode, callback }: CallForm): boolean {
  if (contract.signature.terms.last.length > 0 || contract.slots.makesDefaults) return false;
  // The plain path first tries a `'dual'` call's callback as an argument.
  return !(mode === 'dual' && callback && asksUser(contract));
}

/** Whether generated code understands how the contract treats the calls of this route. */
function canWrite({ contract, constructs, member }: Route): boolean {
  const { terms, mode, slotCount, checks } = contract.signature;
  if (constructs && mode !== 'basic') return false;
  // A union screens such a member's arguments before it makes a default.
  if (member && contract.slots.makesDefaults) return false;
  // Few signatures let placement skip a slot that only `rest` describes.
  const moves = terms.placement === 'right' || terms.placement === 'match';
  return !(moves && terms.rest && slotCount > checks.length);
}

function writeForm(scope: Scope, route: Route, form: CallForm): string {
  const { contract, member } = route;
  if (arityProblem(contract, form)) return goOnCode(scope, route, member?.writeNext);
  if (contract.signature.terms.placement !== 'match') {
    return writePlaced(scope, route, form, positionsByCount(contract, form.placed));
  }
  return canMatch(route, form) ? writeMatching(scope, route, form) : goOnCode(scope, route);
}

/** A runner for the first form. The one for the others is written when a call needs it. */
function writeRunner(route: Route, [form, ...others]: readonly CallForm[]): Callable {
  if (!form || !canWrite(route)) return route.plain;
  const scope = new Scope();
  const writeOthers = others.length > 0 ? () => runnerFor(route, others) : undefined;
  const otherwise =
    form.when === 'true' ? '' : `if (!(${form.when})) ${goOnCode(scope, route, writeOthers)}\n`;
  return evaluateRunner(scope, route, otherwise + writeForm(scope, route, form));
}

/** The function that runs the calls of a route. It is the plain path where no code can be written. */
export function runnerFor(route: Route, forms?: readonly CallForm[]): Callable {
  const { contract, count, plain } = route;
  const write = (): Callable => writeRunner(route, forms ?? possibleForms(contract, count));
  try {
    return tryGenerating(contract.signature.terms.environment, write) ?? plain;
  } catch (thrown) {
    if (!(thrown instanceof DefinitionFailure)) throw thrown;
    // The plain path meets the same failure, and sends it where the caller looks for it.
    return plain;
  }
}
