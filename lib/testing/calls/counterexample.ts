import { nameOf } from '../../support/reflection';
import * as fc from 'fast-check';
import { showValue } from '../../errors/describe-value';
import { isIdentifier } from '../../errors/path';
import { QualifyError } from '../../errors/qualify-error';
import { oneLine } from '../../errors/text';
import type { Callable } from '../../support/values';
import { shrink } from '../drawing/bridge';
import type { Made } from '../drawing/draw';
import type { Counterexample } from '../types';
import { now, pause } from './clock';
import type { Plan } from './plans';
import { Run } from './run';
import { isConstructor } from './twin';

/** Shrinking stops at either of these, with the smallest call so far. */
const MAX_SHRINKING_CALLS = 5000;
const MAX_SHRINKING_TIME = 5000;
/** In milliseconds: what a busy machine may add to a wait. */
const SLACK = 20;

/**
 * When a call went wrong after its answer, as by calling back again; otherwise 0. It counts from the
 * call's start, since a busy machine can hold the answer up until the body's timer is due.
 */
function latenessOf({ mishapAfter, answeredAfter = Infinity }: Run): number {
  return mishapAfter > answeredAfter ? mishapAfter : 0;
}

/**
 * The smallest call that fails. To wait out `timeout` for each candidate would take long, so one
 * gets a few times what the slowest answer took, and only the last gets all of it.
 */
export async function smallestFailure(
  wrapper: Callable,
  made: Made<Plan>,
  first: Run,
  { timeout, slowest }: { timeout: number; slowest: number },
): Promise<Run> {
  const wait = Math.min(Math.ceil(slowest * 4) + SLACK, timeout);
  let [smallest, calls, lateness] = [first, 0, latenessOf(first)];

  async function fails(plan: Plan): Promise<boolean> {
    calls++;
    const run = await new Run(wrapper, plan).perform(wait);
    const left = Math.max(lateness * 1.5 - (run.answeredAfter ?? 0), 0) + 2;
    if (lateness > 0 && !run.mishap) await pause(Math.min(left, timeout));
    const isAlike = run.mishap?.kind === first.mishap?.kind;
    if (isAlike) smallest = run;
    if (isAlike && latenessOf(run) > 0) lateness = Math.min(lateness, latenessOf(run));
    return isAlike;
  }

  // The calls after the first may have held up its timer, so its lateness is measured again.
  if (lateness > 0) await fails(first.plan);
  const deadline = now() + MAX_SHRINKING_TIME;
  await shrink(made, fails, () => calls < MAX_SHRINKING_CALLS && now() < deadline);
  if (smallest === first || smallest.mishap?.kind !== 'unanswered') return smallest;
  const confirmed = await new Run(wrapper, smallest.plan).perform(timeout);
  return confirmed.isFailure ? confirmed : first;
}

function writeCall(wrapper: Callable, { receiver, args, hasCallback }: Plan): string {
  const name = isIdentifier(nameOf(wrapper)) ? nameOf(wrapper) : 'fn';
  const written = (receiver === undefined ? args : [receiver, ...args]).map((one) =>
    fc.stringify(one),
  );
  const list = [...written, ...(hasCallback ? ['console.log'] : [])].join(', ');
  return `${isConstructor(wrapper) ? 'new ' : ''}${name}${receiver === undefined ? '' : '.call'}(${list})`;
}

function wordCause(cause: unknown): string {
  const { name, message } = Object(cause) as Partial<Error>;
  if (typeof message !== 'string') return `the error was ${showValue(cause)}`;
  return cause instanceof QualifyError ? message : `${name ?? 'Error'}: ${message}`;
}

export function counterexampleOf(
  wrapper: Callable,
  { plan, mishap }: Run,
  seed: number,
): Counterexample {
  const cause = mishap?.cause;
  const reason = oneLine(wordCause(cause));
  const message = `check(): this call fails (seed: ${seed})\n  ${oneLine(writeCall(wrapper, plan))}\n${reason}`;
  const details = { functionName: nameOf(wrapper), wrapper, reason, cause };
  const error = new QualifyError(message, { code: 'ERR_QUALIFY_COUNTEREXAMPLE', ...details });
  return Object.assign(error, { args: [...plan.args], seed }) as Counterexample;
}
