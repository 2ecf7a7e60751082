import { firstSlots } from '../../signature/placement';
import { hasOptionalCallback } from '../../signature/signature';
import { Scope } from '../../support/generation';
import type { Callable } from '../../support/values';
import type { Contract } from '../contract';
import type { CallSettings } from '../report';
import { ContractDispatcher, type Dispatcher, runnerName } from './dispatcher';
import { mayOnlyCheck } from './forwarder';
import { argumentNames } from './stage';

const MAX_LIKELY_ARGUMENTS = 12;
const REST_ARGUMENTS = 4;
/** `map` and `forEach` pass three arguments, whatever the function takes. */
const ARGUMENTS_OF_ARRAY_METHODS = 3;

/** The numbers of arguments that a wrapper has a line for. A dispatcher finds the runner for any other. */
export function countsFor({ signature }: Contract): number[] {
  const { terms, mode, slotCount } = signature;
  const callbacks = mode === 'async' || mode === 'dual' ? 1 : 0;
  const likely = slotCount + callbacks + (terms.rest ? REST_ARGUMENTS + terms.last.length : 0);
  // `max` and `min` count the callback of `'async'`, given or not, and never that of `'dual'`.
  const max = (terms.max ?? Infinity) + (mode === 'dual' ? 1 : 0);
  const min = (terms.min ?? 0) - (terms.promisify ? 1 : 0);
  const most = max < Infinity ? max : Math.max(likely, ARGUMENTS_OF_ARRAY_METHODS);
  const needsCallback = mode === 'async' && !hasOptionalCallback(signature);
  return firstSlots(Math.min(most, MAX_LIKELY_ARGUMENTS) + 1).slice(
    Math.max(min, needsCallback ? 1 : 0),
  );
}

/** What a generated wrapper is written from. */
interface Shell {
  readonly dispatcher: Dispatcher;
  readonly counts: readonly number[];
  /** Its lines are for calls with `new`. */
  readonly constructs: boolean;
  /** Where these say `disabled`, every call goes to `runners.forward`, once there is one. */
  readonly forwardsUnder: CallSettings | undefined;
}

/**
 * A wrapper with code of its own, so that V8 optimises it for its own callers alone. It only counts
 * the arguments. For example:
 *
 *     function wrapper(a0) {
 *       if (!new.target) {
 *         switch (arguments.length) {
 *           case 1: if ($0.call1 !== undefined) return $0.call1(undefined, this, a0); break;
 *         }
 *       }
 *       return $1.runnerOf(arguments.length, new.target)(new.target, this, ...arguments);
 *     }
 */
export function writeShell(shell: Shell): Callable {
  const { dispatcher, counts, constructs, forwardsUnder } = shell;
  const scope = new Scope();
  const runners = scope.add(dispatcher.runners);
  const cases = counts.map((count) => {
    const run = `${runners}.${String(runnerName(count, constructs))}`;
    const values = [
      constructs ? 'new.target' : 'undefined',
      'this',
      ...argumentNames(count),
    ].join();
    return `case ${count}: if (${run} !== undefined) return ${run}(${values}); break;`;
  });
  const forward =
    forwardsUnder &&
    `if (${scope.add(forwardsUnder)}.disabled && ${runners}.forward !== undefined) return ${runners}.forward(this, ...arguments);`;
  return scope.evaluate(`return function wrapper(${argumentNames(counts.at(-1) ?? 0).join()}) {
if (${constructs ? '' : '!'}new.target) {
${forward ?? ''}
switch (arguments.length) {${cases.reverse().join('')}}
}
return ${scope.add(dispatcher)}.runnerOf(arguments.length, new.target)(new.target, this, ...arguments);
};`) as Callable;
}

export function generatedWrapper(contract: Contract): Callable {
  const { signature, settings } = contract;
  const constructs = signature.source.isClass;
  return writeShell({
    dispatcher: new ContractDispatcher(contract, false),
    counts: countsFor(contract),
    constructs,
    forwardsUnder: !constructs && mayOnlyCheck(signature) ? settings : undefined,
  });
}
