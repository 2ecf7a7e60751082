import { DefinitionFailure } from '../../errors/definition-failure';
import { firstSlots, placeRight, type Positions } from '../../signature/placement';
import { Scope, tryGenerating } from '../../support/generation';
import type { Callable } from '../../support/values';
import type { Contract } from '../contract';
import { runPlain } from '../plain';
import { maxWithCallback } from '../steps/arity';
import { mayLackFunction } from '../steps/async-callback';
import { writeAdmission } from './admission';
import { forwarderFor } from './forwarder';
import { candidatesFor } from './match';
import { asyncTail, basicTail, promiseTail } from './modes';
import { argumentNames } from './stage';

function plainRunner(contract: Contract): Callable {
  return runPlain.bind(undefined, contract, undefined);
}

/** The code that is true where the last argument is not what the generated code takes it for. */
function needsPlainPath({ signature }: Contract, count: number): string {
  const last = `a${count - 1}`;
  if (signature.mode === 'async') return `typeof ${last} !== 'function'`;
  if (signature.mode !== 'dual' || count === 0) return 'false';
  const isAbsent = `${last} ${signature.terms.nullAsMissing ? '==' : '==='} undefined`;
  return `typeof ${last} === 'function'${count > signature.slotCount ? ` || ${isAbsent}` : ''}`;
}

function evaluateRunner(
  scope: Scope,
  contract: Contract,
  count: number,
  code: string,
  outside = '',
): Callable {
  const parameters = ['receiver', ...argumentNames(count)].join();
  return scope.evaluate(`${outside}
return function run(${parameters}) {
if (${needsPlainPath(contract, count)}) return ${scope.add(plainRunner(contract))}(${parameters});
${code}
};`) as Callable;
}

/** A whole call in a straight line, for arguments whose slots are known. */
function placedRunner(contract: Contract, count: number, positions: Positions): Callable {
  const scope = new Scope();
  const { mode } = contract.signature;
  const { code, values } = writeAdmission(scope, contract, count, positions);
  const tail =
    mode === 'async'
      ? asyncTail(scope, contract, values, `a${count - 1}`)
      : (mode === 'basic' ? basicTail : promiseTail)(scope, contract, values);
  return evaluateRunner(scope, contract, count, `${code}\n${tail.code}`, tail.outside);
}

function matchingRunner(contract: Contract, count: number, placed: number): Callable {
  const scope = new Scope();
  const candidates = candidatesFor(scope, contract, placed);
  if (!candidates) return plainRunner(contract);
  const parameters = ['receiver', ...argumentNames(count)].join();
  const choices = candidates.map(({ fits }, index) => `${fits} ? ${index} : `).join('');
  const cases = candidates.map(
    ({ positions }, index) =>
      `case ${index}: return ${scope.add(placedRunner(contract, count, positions))}(${parameters});`,
  );
  // A test that throws does so again on the plain path, which routes it.
  const code = `let choice;
try { choice = ${choices}-1; } catch {}
switch (choice) {${cases.join('')}}
return ${scope.add(plainRunner(contract))}(${parameters});`;
  return evaluateRunner(scope, contract, count, code);
}

function writeRunner(contract: Contract, count: number): Callable {
  const { signature, slots } = contract;
  const { mode, terms, slotCount, checks } = signature;
  if (slots.wrapsFunctions) return plainRunner(contract);
  if (mode === 'async' && count > maxWithCallback(signature)) return plainRunner(contract);
  // The last function may be an argument, which the plain path tells.
  if (mode === 'async' && mayLackFunction(contract, count - 1)) return plainRunner(contract);
  // Few signatures let placement skip a slot that only `rest` describes.
  const moves = terms.placement === 'right' || terms.placement === 'match';
  if (moves && terms.rest && slotCount > checks.length) return plainRunner(contract);
  const placed = mode === 'async' ? count - 1 : count;
  if (terms.placement === 'match') return matchingRunner(contract, count, placed);
  const positions =
    terms.placement === 'right' ? placeRight(placed, slotCount, slots) : firstSlots(placed);
  return placedRunner(contract, count, positions);
}

/** A member that is set once is a constant to V8, which a variable is not. */
export type Runners = Partial<Record<`run${number}` | 'forward', Callable | undefined>>;

/** Adds `(receiver, ...values) => outcome` for the calls that have `count` arguments. */
export function addRunner(runners: Runners, contract: Contract, count: number): void {
  try {
    const generated = tryGenerating(contract.settings, () => writeRunner(contract, count));
    runners[`run${count}`] = generated ?? plainRunner(contract);
    runners.forward ??= forwarderFor(contract);
  } catch (thrown) {
    if (!(thrown instanceof DefinitionFailure)) throw thrown;
    // The plain path meets the same mistake, and sends it where the caller looks for it.
    runners[`run${count}`] = plainRunner(contract);
  }
}
