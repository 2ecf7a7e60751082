import { DefinitionFailure } from '../../errors/definition-failure';
import type { Callable } from '../../support/values';
import { engine } from '../../root';
import { randomFor } from '../drawing/bridge';
import type { Made } from '../drawing/draw';
import type { CheckResult } from '../types';
import { withChecksOn } from './checks-on';
import { pause } from './clock';
import { counterexampleOf, smallestFailure } from './counterexample';
import { Overload } from './overload';
import type { OwnArbitraries } from './parameters';
import type { Plan } from './plans';
import { Run } from './run';
import { overloadsOf } from './twin';

export interface SearchOptions extends OwnArbitraries {
  readonly runs?: number;
  readonly seed?: number;
  readonly timeout?: number;
}

const DEFAULT_RUNS = 100;
/** However many boundaries there are, this share of the runs is left to chance. */
const RANDOM_SHARE = 0.25;
/** How many milliseconds the last call has for calling back a second time. */
const GRACE = 50;

async function explore(
  wrapper: Callable,
  overloads: readonly Overload[],
  options: SearchOptions,
): Promise<CheckResult> {
  const { seed = Math.floor(Math.random() * 2 ** 31), timeout = 1000 } = options;
  const random = await randomFor(seed);
  /** Calls with a callback, which may yet go wrong. */
  const watched: [Made<Plan>, Run][] = [];
  let [runs, slowest, wanted] = [0, 0, options.runs ?? DEFAULT_RUNS];

  async function report([made, run]: [Made<Plan>, Run]): Promise<never> {
    throw counterexampleOf(
      wrapper,
      await smallestFailure(wrapper, made, run, { timeout, slowest }),
      seed,
    );
  }

  while (runs < wanted) {
    const overload = overloads[runs % overloads.length] as Overload;
    const made = overload.draw(random);
    const run = await new Run(wrapper, made.value).perform(timeout);
    slowest = Math.max(slowest, run.answeredAfter ?? 0);
    if (run.mishap?.kind === 'misdefined') throw run.mishap.cause;
    if (run.isFailure) return report([made, run]);
    if (run.mishap?.kind === 'refused') {
      overload.noteRefusal(run.mishap.cause);
      continue;
    }
    if (made.value.hasCallback) watched.push([made, run]);
    overload.noteRun();
    if (++runs < wanted * (1 - RANDOM_SHARE) || !overload.hasBoundariesLeft) continue;
    if (options.runs === undefined) wanted += DEFAULT_RUNS / 2;
    else overload.skipBoundaries();
  }
  if (watched.length > 0) await pause(Math.min(GRACE, timeout));
  const late = watched.find(([, run]) => run.isFailure);
  if (late) return report(late);
  return { runs, discarded: overloads.reduce((sum, { discarded }) => sum + discarded, 0) };
}

/** Looks for a call that fails. A fault in the signature or the options is a `DefinitionFailure`. */
export function search(wrapper: Callable, options: SearchOptions): Promise<CheckResult> {
  const contracts = overloadsOf(wrapper);
  if (contracts.length === 0)
    throw new DefinitionFailure('has no signature; give it one with create()');
  const overloads = contracts.map(
    (contract) => new Overload(contract, options, contracts.length > 1),
  );
  const settings = [engine.settings, ...contracts.map((contract) => contract.settings)];
  return withChecksOn(settings, () => explore(wrapper, overloads, options));
}
