import { firstSlots } from '../../signature/placement';
import { type Callable, inheritingNothing } from '../../support/values';
import type { Contract } from '../contract';
import { runPlain } from '../plain';
import { forwarderFor } from './forwarder';
import { runnerFor, type Runners } from './runner';

/** Each number of arguments has a runner of its own, so there is a limit to them. */
const MAX_ARGUMENTS = 32;

const [CALLS, CONSTRUCTIONS] = ['call', 'construct'].map((kind) =>
  firstSlots(MAX_ARGUMENTS + 1).map((count) => `${kind}${count}`),
);

/** The name of a runner in `Dispatcher.runners`. */
export function runnerName(count: number, constructs: boolean): string | undefined {
  return (constructs ? CONSTRUCTIONS : CALLS)?.[count];
}

/** Keeps the runners of one function, and writes each when a call needs it. */
export abstract class Dispatcher {
  readonly runners: Runners = inheritingNothing();

  /** Counts a call that has no runner. Code repays its writing only if it is run again. */
  protected abstract staysCold(): boolean;

  protected abstract write(count: number, constructs: boolean): Callable;

  /** Nothing where the call takes the plain path. */
  runnerOf(count: number, constructs: boolean): Callable | undefined {
    const name = runnerName(count, constructs);
    if (name === undefined) return undefined;
    const known = this.runners[name];
    if (known || this.staysCold()) return known;
    return (this.runners[name] = this.write(count, constructs));
  }
}

/** A dispatcher to which a generated wrapper hands each call that it has no line for. */
export interface WrapperDispatcher extends Dispatcher {
  dispatch(target: Callable | undefined, receiver: unknown, ...values: unknown[]): unknown;
}

/** For a wrapper from `create`. */
export class OwnDispatcher extends Dispatcher implements WrapperDispatcher {
  constructor(private readonly contract: Contract) {
    super();
  }

  dispatch(target: Callable | undefined, receiver: unknown, ...values: unknown[]): unknown {
    const runner = this.runnerOf(values.length, target !== undefined);
    if (runner) return runner(target ?? receiver, ...values);
    return runPlain(this.contract, target, receiver, ...values);
  }

  protected staysCold(): boolean {
    return this.contract.coldCalls-- > 0;
  }

  protected write(count: number, constructs: boolean): Callable {
    const { contract, runners } = this;
    const plain: Callable = constructs
      ? (target, ...values) => runPlain(contract, target as Callable, undefined, ...values)
      : runPlain.bind(undefined, contract, undefined);
    const runner = runnerFor({ contract, count, constructs, plain });
    // Only a contract that has got a runner is known to have no bad definition.
    if (runner !== plain) runners.forward ??= forwarderFor(contract);
    return runner;
  }
}

/** About as many plain calls as writing a runner costs. */
const CALLS_BEFORE_SHARED_RUNNER = 500;

const [sharedCall, sharedConstruction] = [
  (contract: Contract, receiver: unknown, ...values: unknown[]) =>
    runPlain(contract, undefined, receiver, ...values),
  (contract: Contract, target: Callable, ...values: unknown[]) =>
    runPlain(contract, target, undefined, ...values),
] as [Callable, Callable];

/** For all functions that have the signature of `model`. Many of those live for one call. */
export class SharedDispatcher extends Dispatcher {
  constructor(readonly model: Contract) {
    super();
    model.coldCalls = CALLS_BEFORE_SHARED_RUNNER;
  }

  protected staysCold(): boolean {
    return this.model.coldCalls-- > 0;
  }

  protected write(count: number, constructs: boolean): Callable {
    const plain = constructs ? sharedConstruction : sharedCall;
    return runnerFor({ contract: this.model, count, constructs, isShared: true, plain });
  }
}

/** It has no code of its own, which would cost more than most such functions ever save. */
export function sharedWrapper(dispatcher: SharedDispatcher, contract: Contract): Callable {
  return function (this: unknown, ...values: unknown[]): unknown {
    const target = new.target as Callable | undefined;
    const runner = dispatcher.runnerOf(values.length, target !== undefined);
    if (runner) return runner(contract, target ?? this, ...values);
    return runPlain(contract, target, this, ...values);
  };
}
