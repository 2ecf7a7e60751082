import { blameFor } from '../errors/codes';
import { dropsFrames, stacks } from '../errors/stack';
import type { Callable } from '../support/values';
import { Call } from './call';
import type { Contract } from './contract';
import { runAsync } from './modes/async';
import { runBasic } from './modes/basic';
import { runDual } from './modes/dual';
import { runPromise } from './modes/promise';
import { attempt, type Progress } from './progress';
import { LazyReportedFailure } from './report';
import { admit } from './steps/admit';

/** Runs the body if the call was admitted, and sends the outcome where its caller looks for it. */
export function proceed(call: Call, admission: Progress): unknown {
  const reported = admission instanceof Promise ? undefined : admission;
  const isCallers = reported?.failure && blameFor(reported.failure.code) === 'caller';
  const { mode, callback } = call;
  if (reported && (mode === 'basic' || (isCallers && call.contract.signature.terms.throwSync))) {
    if (dropsFrames || !(reported instanceof LazyReportedFailure)) throw reported.error;
    const error = reported.errorWithoutStack();
    stacks.captureStackTrace?.(error, call.entry);
    throw error;
  }
  if (mode === 'basic') return runBasic(call);
  if (mode === 'dual') return runDual(call, admission);
  return callback ? runAsync(call, callback, admission) : runPromise(call, admission);
}

/** The plain path: the definition of a call, which needs no generated code. */
export function runPlain(
  contract: Contract,
  target: Callable | undefined,
  receiver: unknown,
  ...values: unknown[]
): unknown {
  const call = new Call(contract, target ? undefined : receiver, values);
  call.newTarget = target;
  return proceed(call, attempt(call, admit));
}

export function plainWrapper(contract: Contract): Callable {
  return function wrapper(this: unknown, ...values: unknown[]): unknown {
    return runPlain(contract, new.target, this, ...values);
  };
}
