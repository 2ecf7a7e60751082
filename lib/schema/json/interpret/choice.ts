import type { RawIssue } from '../../../errors/issue';
import { isObject } from '../../../support/values';
import type { Choice, Node } from '../graph/node';
import { issueOf } from '../keywords/assertion';
import { type Chooser, chooserOf } from './chooser';
import { wordRivalKeys } from './exclusions';
import { once, type Outcome } from './outcome';
import type { Evaluated, Step, Visit } from './visit';

const SEVERAL = 'must match only one of its alternatives, not several';

/** The issue of a value that passes two branches of a `oneOf`. */
function severalFit({ branches }: Choice, passed: readonly Node[], value: unknown): RawIssue {
  // Equal branches share a node, and so the second is sought after the first.
  const first = branches.indexOf(passed[0] as Node);
  const passingSchemas = [first, branches.indexOf(passed[1] as Node, first + 1)];
  const keys = isObject(value) ? wordRivalKeys(passed) : undefined;
  return issueOf('oneOf', keys ?? SEVERAL, value, false, { passingSchemas });
}

/** Tries the `meant` branches on one value, in turn from an index, and each up to its first issue. */
function trialOf(
  choice: Choice,
  chooser: Chooser,
  meant: readonly Node[],
  visit: Visit,
  evaluated: Evaluated | undefined,
): (from: number) => Outcome {
  const reasons: RawIssue[] = [];
  const passed: Node[] = [];
  const isOneOf = choice.keyword === 'oneOf';
  // Every passing branch of an `anyOf` counts for `unevaluatedProperties`.
  const enough = isOneOf ? 2 : evaluated ? Infinity : 1;

  return function goOn(from): Outcome {
    for (let index = from; index < meant.length && passed.length < enough; index++) {
      const branch = meant[index] as Node;
      const byBranch: Evaluated | undefined = evaluated && [];
      const noted = once(visit.walker.judge(branch, visit, 1, byBranch), (issues) => {
        if (issues) {
          reasons.push(issues[0] as RawIssue);
        } else {
          passed.push(branch);
          byBranch?.forEach((key) => evaluated?.push(key));
        }
        return undefined;
      });
      // It is still waiting for a user's promise.
      if (noted) return once(noted, () => goOn(index + 1));
    }
    if (isOneOf && passed.length > 1) return [severalFit(choice, passed, visit.value)];
    if (passed.length > 0) return undefined;
    const issue = chooser.noneFits(visit.value, reasons);
    return [isOneOf ? { ...issue, params: { passingSchemas: null } } : issue];
  };
}

/** Where one branch is meant, its issues stand. Where several may be, there is a single issue. */
export function choiceStep(choice: Choice): Step {
  const chooser = chooserOf(choice);
  return (visit, room, evaluated) => {
    const meant = chooser.choose(visit.value);
    if (meant.length === 1) return visit.walker.judge(meant[0] as Node, visit, room, evaluated);
    return trialOf(choice, chooser, meant, visit, evaluated)(0);
  };
}
