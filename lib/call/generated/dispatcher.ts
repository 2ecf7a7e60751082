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

  /** Takes what a runner takes. */
  protected abstract plain(): Callable;

  runnerOf(count: number, target: Callable | undefined): Callable {
    const name = runnerName(count, target !== undefined);
    const known = name && this.runners[name];
    if (known) return known;
    if (!name || this.staysCold()) return this.plain();
    return (this.runners[name] = this.write(count, target !== undefined));
  }
}

/** For a wrapper from `create`, or for a family of closures. */
export class ContractDispatcher extends Dispatcher {
  /** @param isShared Its runners serve all contracts with this one's signature, and first take a call's own. */
  constructor(
    readonly contract: Contract,
    private readonly isShared: boolean,
  ) {
    super();
  }

  protected staysCold(): boolean {
    return this.contract.coldCalls-- > 0;
  }

  protected plain(): Callable {
    return (this.isShared ? runPlain : runPlain.bind(undefined, this.contract)) as Callable;
  }

  protected write(count: number, constructs: boolean): Callable {
    const { contract, isShared, runners } = this;
    const plain = this.plain();
    const runner = runnerFor({ contract, count, constructs, isShared, member: undefined, plain });
    // Only a contract that has got a runner is known to have no bad definition.
    if (!isShared && runner !== plain) runners.forward ??= forwarderFor(contract);
    return runner;
  }
}
