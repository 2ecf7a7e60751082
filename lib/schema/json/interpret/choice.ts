import type { RawIssue } from '../../../errors/issue';
import { isObject } from '../../../support/values';
import type { Choice, Node } from '../graph/node';
import { issueOf } from '../keywords/assertion';
import { type Chooser, chooserOf } from './chooser';
import { wordRivalKeys } from './exclusions';
import { type Issues, once, type Outcome, Waiting } from './outcome';
import type { Evaluated, Step, Visit } from './visit';

const SEVERAL = 'must match only one of its alternatives, not several';

/** Tries several branches on one value, in turn, and each up to its first issue. */
class Trial {
  readonly #reasons: RawIssue[] = [];
  readonly #passed: Node[] = [];

  constructor(
    private readonly chooser: Chooser,
    private readonly choice: Choice,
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
      this.#note(outcome, byBranch, index);
    }
    return this.#conclude();
  }

  #conclude(): Issues {
    const { value } = this.visit;
    const { keyword, branches } = this.choice;
    if (this.#passed.length === 0) {
      const params = keyword === 'oneOf' ? { passingSchemas: null } : undefined;
      const issue = this.chooser.noneFits(value, this.#reasons);
      return [{ ...issue, params: issue.params ?? params }];
    }
    if (keyword !== 'oneOf' || this.#passed.length === 1) return undefined;
    // Equal branches share a node, and so the second is sought after the first.
    const first = branches.indexOf(this.#passed[0] as Node);
    const passingSchemas = [first, branches.indexOf(this.#passed[1] as Node, first + 1)];
    const keys = isObject(value) ? wordRivalKeys(this.#passed) : undefined;
    return [{ ...issueOf('oneOf', keys ?? SEVERAL, value, false), params: { passingSchemas } }];
  }

  #await(outcome: Waiting, byBranch: Evaluated | undefined, index: number): Outcome {
    return once(outcome, (issues) => {
      this.#note(issues, byBranch, index);
      return this.goOn(index + 1);
    });
  }

  /** Every passing branch of an `anyOf` counts for `unevaluatedProperties`. */
  #isSettled(): boolean {
    const { length } = this.#passed;
    return this.choice.keyword === 'oneOf' ? length > 1 : length > 0 && !this.evaluated;
  }

  #note(issues: Issues, byBranch: Evaluated | undefined, index: number): void {
    if (issues) {
      this.#reasons.push(issues[0] as RawIssue);
    } else {
      this.#passed.push(this.branches[index] as Node);
      byBranch?.forEach((key) => this.evaluated?.push(key));
    }
  }
}

/** Where one branch is meant, its issues stand. Where several may be, there is a single issue. */
export function choiceStep(choice: Choice): Step {
  const chooser = chooserOf(choice);
  return (visit, room, evaluated) => {
    const meant = chooser.choose(visit.value);
    if (meant.length === 1) return visit.walker.judge(meant[0] as Node, visit, room, evaluated);
    return new Trial(chooser, choice, meant, visit, evaluated).goOn(0);
  };
}
