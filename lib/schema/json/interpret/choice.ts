import type { RawIssue } from '../../../errors/issue';
import type { Choice, Node } from '../graph/node';
import { issueOf } from '../keywords/assertion';
import { type Chooser, chooserOf } from './chooser';
import { type Issues, once, type Outcome, Waiting } from './outcome';
import type { Evaluated, Step, Visit } from './visit';

const SEVERAL = 'must match only one of its alternatives, not several';

/** Tries several branches on one value, in turn, and each up to its first issue. */
class Trial {
  readonly #reasons: RawIssue[] = [];
  #passed = 0;

  constructor(
    private readonly chooser: Chooser,
    private readonly isOneOf: boolean,
    private readonly branches: readonly Node[],
    private readonly visit: Visit,
    private readonly evaluated: Evaluated | undefined,
  ) {}

  goOn(from: number): Outcome {
    const { branches, visit } = this;
    for (let index = from; index < branches.length && !this.#isSettled(); index++) {
      const byBranch: Evaluated | undefined = this.evaluated && [];
      const outcome = visit.walker.judge(branches[index] as Node, visit, 1, byBranch);
      if (outcome instanceof Waiting) return this.#await(outcome, byBranch, index);
      this.#note(outcome, byBranch);
    }
    if (this.#passed === 0) return [this.chooser.noneFits(visit.value, this.#reasons)];
    const isAmbiguous = this.isOneOf && this.#passed > 1;
    return isAmbiguous ? [issueOf('oneOf', SEVERAL, visit.value, false)] : undefined;
  }

  #await(outcome: Waiting, byBranch: Evaluated | undefined, index: number): Outcome {
    return once(outcome, (issues) => {
      this.#note(issues, byBranch);
      return this.goOn(index + 1);
    });
  }

  /** Every passing branch of an `anyOf` counts for `unevaluatedProperties`. */
  #isSettled(): boolean {
    return this.isOneOf ? this.#passed > 1 : this.#passed > 0 && !this.evaluated;
  }

  #note(issues: Issues, byBranch: Evaluated | undefined): void {
    if (issues) {
      this.#reasons.push(issues[0] as RawIssue);
    } else {
      this.#passed++;
      byBranch?.forEach((key) => this.evaluated?.push(key));
    }
  }
}

/** Where one branch is meant, its issues stand. Where several may be, there is a single issue. */
export function choiceStep(choice: Choice): Step {
  const chooser = chooserOf(choice);
  const isOneOf = choice.keyword === 'oneOf';
  return (visit, room, evaluated) => {
    const meant = chooser.choose(visit.value);
    if (meant.length === 1) return visit.walker.judge(meant[0] as Node, visit, room, evaluated);
    return new Trial(chooser, isOneOf, meant, visit, evaluated).goOn(0);
  };
}
