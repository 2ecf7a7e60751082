import { firstSlots } from '../../signature/placement';
import { hasOptionalCallback } from '../../signature/signature';
import { Scope } from '../../support/generation';
import { type Callable, inheritingNothing } from '../../support/values';
import type { Contract } from '../contract';
import { runPlain } from '../plain';
import type { CallSettings } from '../report';
import { formsFor } from './forms';
import { forwarderFor, mayOnlyCheck } from './forwarder';
import { runnerOrPlain, type Runners } from './runner';
import { argumentNames } from './stage';

const MAX_ARGUMENTS = 12;
const REST_ARGUMENTS = 4;
/** `map` and `forEach` pass three arguments, whatever the function takes. */
const ARGUMENTS_OF_ARRAY_METHODS = 3;

/** The numbers of arguments that get generated code. Calls with any other take the plain path. */
export function countsFor({ signature }: Contract): number[] {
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

/** What a generated wrapper hands its calls to. */
interface Target<State> {
  readonly counts: readonly number[];
  readonly state: State;
  /** Adds the runner for a count, and tells whether it did. */
  readonly addRunner: (state: State, runners: Runners, count: number) => boolean;
  readonly runPlain: (state: State, target: Callable | undefined, receiver: unknown) => unknown;
  /** Where these say `disabled`, every call goes to `runners.forward`, once there is one. */
  readonly forwardsUnder?: CallSettings | undefined;
}

/**
 * A wrapper with code of its own, so that V8 optimises it for its own callers alone. It only counts
 * the arguments; the code for each count is written when a call needs it. For example:
 *
 *     function wrapper(a0) {
 *       if (!new.target) {
 *         switch (arguments.length) {
 *           case 1: if ($0.run1 !== undefined || $2($1, $0, 1)) return $0.run1(this, a0); break;
 *         }
 *       }
 *       return $3($1, new.target, this, ...arguments);
 *     }
 */
export function writeShell<State>(target: Target<State>): Callable {
  const { counts, forwardsUnder } = target;
  const scope = new Scope();
  const [runners, state] = [scope.add(inheritingNothing()), scope.add(target.state)];
  const cases = counts.map((count) => {
    const [run, values] = [`${runners}.run${count}`, ['this', ...argumentNames(count)].join()];
    const add = `${scope.add(target.addRunner)}(${state}, ${runners}, ${count})`;
    return `case ${count}: if (${run} !== undefined || ${add}) return ${run}(${values}); break;`;
  });
  const forward =
    forwardsUnder &&
    `if (${scope.add(forwardsUnder)}.disabled && ${runners}.forward !== undefined) return ${runners}.forward(this, ...arguments);`;
  return scope.evaluate(`return function wrapper(${argumentNames(counts.at(-1) ?? 0).join()}) {
if (!new.target) {
${forward ?? ''}
switch (arguments.length) {${cases.reverse().join('')}}
}
return ${scope.add(target.runPlain)}(${state}, new.target, this, ...arguments);
};`) as Callable;
}

function addRunner(contract: Contract, runners: Runners, count: number): boolean {
  if (contract.coldCalls-- > 0) return false;
  runners[`run${count}`] = runnerOrPlain(contract, () => {
    runners.forward ??= forwarderFor(contract);
    return formsFor(contract, count);
  });
  return true;
}

export function generatedWrapper(contract: Contract): Callable {
  const forwardsUnder = mayOnlyCheck(contract.signature) ? contract.settings : undefined;
  return writeShell({
    counts: countsFor(contract),
    state: contract,
    addRunner,
    runPlain,
    forwardsUnder,
  });
}

/** About as many plain calls as writing a runner costs. */
const CALLS_BEFORE_RUNNER = 500;

/**
 * For a function with a `signature`. Many live for one call, so the wrapper has no code of its own,
 * and gets runners only after many calls under the same owner's settings.
 */
export function lateGeneratingWrapper(contract: Contract): Callable {
  let { settings } = contract;
  let [calls, runners]: [number, Callable[]] = [0, []];
  return function wrapper(this: unknown, ...values: unknown[]): unknown {
    if (settings !== contract.settings) [settings, calls, runners] = [contract.settings, 0, []];
    const target = new.target as Callable | undefined;
    if (target || calls++ < CALLS_BEFORE_RUNNER || values.length > MAX_ARGUMENTS) {
      return runPlain(contract, target, this, ...values);
    }
    return (runners[values.length] ??= runnerFor(contract, values.length))(this, ...values);
  };
}

function runnerFor(contract: Contract, count: number): Callable {
  return runnerOrPlain(contract, () => formsFor(contract, count));
}
