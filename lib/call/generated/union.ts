// A union's generated code is its members' runners in a row: one that refuses a call hands it to the next.
import { wrappingOf } from '../../signature/callable';
import { type GenerationSettings, tryGenerating } from '../../support/generation';
import type { Callable } from '../../support/values';
import { contractOf } from '../contract';
import { showMetadataToInstances } from '../mirror';
import { Dispatcher } from './dispatcher';
import type { EarlierAnswers } from './hand-over';
import { runnerFor } from './runner';
import { countsFor, writeShell } from './shell';

export interface Overloads {
  readonly members: readonly Callable[];
  readonly settings: GenerationSettings;
  readonly runPlain: (
    earlier: EarlierAnswers,
    target: Callable | undefined,
    receiver: unknown,
    ...values: unknown[]
  ) => unknown;
}

class UnionDispatcher extends Dispatcher {
  readonly union: Callable;
  #hasBeenCalled = false;

  constructor(private readonly overloads: Overloads) {
    super();
    const contracts = overloads.members.flatMap((member) => contractOf(member) ?? []);
    const counts = [...new Set(contracts.flatMap(countsFor))].sort((one, other) => one - other);
    this.union = writeShell({
      dispatcher: this,
      counts,
      constructs: false,
      forwardsUnder: undefined,
    });
  }

  protected staysCold(): boolean {
    if (this.#hasBeenCalled) return false;
    this.#hasBeenCalled = true;
    return this.overloads.members.some((member) => (contractOf(member)?.coldCalls ?? 0) > 0);
  }

  protected plain(): Callable {
    return (this.overloads.runPlain as Callable).bind(undefined, undefined);
  }

  protected write(count: number, constructs: boolean): Callable {
    const first = this.#writeFrom(0, count, constructs).bind(undefined, undefined);
    if (!constructs) return first;
    return (...values) => {
      showMetadataToInstances(this.union);
      return first(...values);
    };
  }

  #writeFrom(index: number, count: number, constructs: boolean): Callable {
    const plain = this.overloads.runPlain as Callable;
    const chosen = this.overloads.members[index];
    if (chosen && !constructs && !wrappingOf(chosen)?.contract) {
      return (_earlier, _target, receiver, ...values) => Reflect.apply(chosen, receiver, values);
    }
    const contract = contractOf(chosen);
    if (!contract) return plain;
    let next: Callable | undefined;
    const writeNext = (): Callable => (next ??= this.#writeFrom(index + 1, count, constructs));
    const member = { union: this.union, index, writeNext };
    return runnerFor({ contract, count, constructs, isShared: false, member, plain });
  }
}

/** The function of a union, where code may be generated. */
export function generatedUnion(overloads: Overloads): Callable | undefined {
  return tryGenerating(overloads.settings, () => new UnionDispatcher(overloads).union);
}
