// A union's generated code is its members' runners in a row: one that refuses a call hands it to the next.
import { wrappingOf } from '../../signature/callable';
import { type GenerationSettings, tryGenerating } from '../../support/generation';
import type { Callable } from '../../support/values';
import { contractOf } from '../contract';
import { showMetadataToInstances } from '../mirror';
import { Dispatcher, type WrapperDispatcher } from './dispatcher';
import type { EarlierAnswers } from './hand-over';
import { runnerFor } from './runner';
import { countsFor, writeShell } from './shell';

export interface Overloads {
  readonly members: readonly Callable[];
  readonly settings: GenerationSettings;
  readonly runPlain: (
    target: Callable | undefined,
    receiver: unknown,
    values: unknown[],
    earlier?: EarlierAnswers,
  ) => unknown;
}

class UnionDispatcher extends Dispatcher implements WrapperDispatcher {
  readonly union: Callable;
  #hasBeenCalled = false;

  constructor(private readonly overloads: Overloads) {
    super();
    const contracts = overloads.members.flatMap((member) => contractOf(member) ?? []);
    const counts = [...new Set(contracts.flatMap(countsFor))].sort((one, other) => one - other);
    this.union = writeShell({ dispatcher: this, counts });
  }

  dispatch(target: Callable | undefined, receiver: unknown, ...values: unknown[]): unknown {
    const runner = this.runnerOf(values.length, target !== undefined);
    if (!runner) return this.overloads.runPlain(target, receiver, values);
    if (target) showMetadataToInstances(this.union);
    return runner(target ?? receiver, ...values);
  }

  protected staysCold(): boolean {
    if (this.#hasBeenCalled) return false;
    this.#hasBeenCalled = true;
    return this.overloads.members.some((member) => (contractOf(member)?.coldCalls ?? 0) > 0);
  }

  protected write(count: number, constructs: boolean): Callable {
    return this.#writeFrom(0, count, constructs).bind(undefined, undefined);
  }

  #writeFrom(index: number, count: number, constructs: boolean): Callable {
    const { members, runPlain } = this.overloads;
    const plain: Callable = (earlier, first, ...values) => {
      const [target, receiver] = constructs ? [first as Callable] : [undefined, first];
      return runPlain(target, receiver, values, earlier as EarlierAnswers);
    };
    const chosen = members[index];
    if (chosen && !constructs && !wrappingOf(chosen)?.contract) {
      return (_, receiver, ...values) => Reflect.apply(chosen, receiver, values);
    }
    const contract = contractOf(chosen);
    if (!contract) return plain;
    let next: Callable | undefined;
    const writeNext = (): Callable => (next ??= this.#writeFrom(index + 1, count, constructs));
    const member = { union: this.union, index, writeNext };
    return runnerFor({ contract, count, constructs, plain, member });
  }
}

/** The function of a union, where code may be generated. */
export function generatedUnion(overloads: Overloads): Callable | undefined {
  return tryGenerating(overloads.settings, () => new UnionDispatcher(overloads).union);
}
