import type { RawIssue } from '../../../errors/issue';
import { another, type Report, reporting } from '../assertions/assertion';
import { wordConstants } from '../assertions/constants';
import { wordTypes } from '../assertions/types';
import type { Choice } from '../graph/node';
import { type Branch, branchOf, type Question, questionsFor } from './questions';
import { wordReasons } from './reasons';

/** The branches that are left after some answers. Each further step is worked out once. */
class Step {
  readonly indexes: readonly number[];
  readonly #next = new Map<unknown, Step>();

  /** @param before The branches that were left until the question about `key`, or another. */
  constructor(
    readonly left: readonly Branch[],
    readonly before: readonly Branch[] = left,
    readonly key?: string,
  ) {
    this.indexes = left.map(({ index }) => index);
  }

  after({ key, ask, allows }: Question, value: unknown): Step {
    const answer = ask(value);
    return this.#next.get(answer) ?? this.#add(answer, allows, key);
  }

  #add(answer: unknown, allows: Question['allows'], key: string | undefined): Step {
    const left = this.left.filter((branch) => allows(branch, answer));
    const step = new Step(left, this.left, key);
    this.#next.set(answer, step);
    return step;
  }
}

/** Finds the branches of an `anyOf` or `oneOf` that a value could be meant for. */
export class Chooser {
  readonly #keyword: string;
  readonly #start: Step;
  readonly #questions: readonly Question[];

  constructor({ keyword, branches }: Choice) {
    this.#keyword = keyword;
    this.#start = new Step(branches.map(branchOf));
    this.#questions = questionsFor(this.#start.left);
  }

  /** The indexes of the branches that the value's type and tags leave. Any other would fail. */
  choose(value: unknown): readonly number[] {
    return this.#narrow(value).indexes;
  }

  /** For a value that no branch passed, where no single one was meant. */
  readonly none: Report = (value, reasons) => {
    const { left, before, key } = this.#narrow(value);
    const issue = (expected: string, received?: string | false): RawIssue =>
      reporting(this.#keyword, expected, received)(value, []);
    const because = (all: readonly RawIssue[]): RawIssue =>
      issue(`must match one of its alternatives${wordReasons(all)}`, false);
    if (left.length > 0) return because(reasons);
    if (key !== undefined) {
      const constants = new Set(before.flatMap(({ tags }) => tags.get(key)?.constants));
      return because([{ ...issue(wordConstants([...constants])), path: [key] }]);
    }
    if (before.every(({ constants }) => constants)) {
      const constants = new Set(before.flatMap((branch) => branch.constants));
      const received = before === this.#start.left ? undefined : another(value);
      return issue(wordConstants([...constants]), received);
    }
    return issue(wordTypes(before.flatMap(({ types }) => types ?? [])));
  };

  #narrow(value: unknown): Step {
    let step = this.#start;
    for (const question of this.#questions) {
      if (step.left.length < 2) break;
      step = step.after(question, value);
    }
    return step;
  }
}
