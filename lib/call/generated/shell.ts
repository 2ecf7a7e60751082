import { firstSlots } from '../../signature/placement';
import { hasOptionalCallback } from '../../signature/signature';
import { Scope } from '../../support/generation';
import { type Callable, inheritingNothing } from '../../support/values';
import type { Contract } from '../contract';
import { runPlain } from '../plain';
import { mayOnlyCheck } from './forwarder';
import { addRunner, type Runners } from './runner';
import { argumentNames } from './stage';

const MAX_ARGUMENTS = 12;
const REST_ARGUMENTS = 4;
/** `map` and `forEach` pass three arguments, whatever the function takes. */
const ARGUMENTS_OF_ARRAY_METHODS = 3;

/** The numbers of arguments that get generated code. Calls with any other take the plain path. */
function countsFor({ signature }: Contract): number[] {
  const { terms, mode, slotCount } = signature;
  const callbacks = mode === 'async' || mode === 'dual' ? 1 : 0;
  const likely = slotCount + callbacks + (terms.rest ? REST_ARGUMENTS + terms.last.length : 0);
  // `max` and `min` count the callback of `'async'`, given or not, and never that of `'dual'`.
  const max = (terms.max ?? Infinity) + (mode === 'dual' ? 1 : 0);
  const min = (terms.min ?? 0) - (terms.promisify ? 1 : 0);
  const most = max < Infinity ? max : Math.max(likely, ARGUMENTS_OF_ARRAY_METHODS);
  const needsCallback = mode === 'async' && !hasOptionalCallback(signature);
  return firstSlots(Math.min(most, MAX_ARGUMENTS) + 1).slice(Math.max(min, needsCallback ? 1 : 0));
}

/** Returns a function that adds the runner for a count, and tells whether it did. */
function runnerWriter(contract: Contract, runners: Runners): (count: number) => boolean {
  return (count) => {
    if (contract.coldCalls-- > 0) return false;
    addRunner(runners, contract, count);
    return true;
  };
}

/**
 * A wrapper with code of its own, so that V8 optimises it for its own callers alone. It only counts
 * the arguments; the code for each count is written when a call needs it.
 */
export function generatedWrapper(contract: Contract): Callable {
  const scope = new Scope();
  const counts = countsFor(contract);
  const runners: Runners = inheritingNothing();
  const [holder, write] = [scope.add(runners), scope.add(runnerWriter(contract, runners))];
  const cases = counts.map((count) => {
    const [run, values] = [`${holder}.run${count}`, ['this', ...argumentNames(count)].join()];
    return `case ${count}: if (${run} !== undefined || ${write}(${count})) return ${run}(${values}); break;`;
  });
  const forward = `if (${scope.add(contract.settings)}.disabled && ${holder}.forward !== undefined) return ${holder}.forward(this, ...arguments);`;
  return scope.evaluate(`return function wrapper(${argumentNames(counts.at(-1) ?? 0).join()}) {
if (!new.target) {
${mayOnlyCheck(contract.signature) ? forward : ''}
switch (arguments.length) {${cases.reverse().join('')}}
}
return ${scope.add(runPlain)}(${scope.add(contract)}, new.target, this, ...arguments);
};`) as Callable;
}
