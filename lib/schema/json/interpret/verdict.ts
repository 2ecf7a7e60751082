import { MAX_ISSUES } from '../../../errors/failure';
import type { RawIssue } from '../../../errors/issue';
import { isStackOverflow, MAX_LEVELS, TooDeep } from '../../../support/depth';
import type { Verdict } from '../../check';
import type { Answer } from '../../kinds/verdicts';
import type { Node } from '../graph/node';
import { issueOf } from '../keywords/assertion';
import { type Issues, type Outcome, type RisingIssue, Waiting } from './outcome';
import { wordReasons } from './reasons';
import { pathThroughTypeNames, TooDeepAt, Visit } from './visit';
import { Walk } from './walk';

const TOO_DEEP = `is nested more than ${MAX_LEVELS} levels deep, or contains itself`;

// An exhausted stack is the value's doing only when the walk is already deep in it.
const NESTING_THAT_EXPLAINS_AN_OVERFLOW = 64;

function withReasons(issue: RisingIssue): RawIssue {
  const { reasons } = issue;
  return reasons ? { ...issue, ending: () => wordReasons(reasons) } : issue;
}

/** The parts of an `allOf` often ask the same. A full list stays so, to show that it was cut off. */
function withoutRepeats(issues: readonly RisingIssue[]): readonly RisingIssue[] {
  if (issues.length === 1 || issues.length === MAX_ISSUES) return issues;
  // An `errorMessage` function has not run yet, so it is known by a number.
  const messages = issues
    .flatMap((issue) => [issue, ...(issue.reasons ?? [])])
    .map(({ errorMessage }) => errorMessage);
  const outlineOf = ({ path, expected, errorMessage }: RisingIssue): unknown[] => [
    path.map(String),
    errorMessage === undefined ? expected : messages.indexOf(errorMessage),
  ];
  function textOf(issue: RisingIssue): string {
    const reasons = issue.ownWords ? undefined : issue.reasons?.map(outlineOf);
    return JSON.stringify([issue.keyword, outlineOf(issue), reasons]);
  }
  return [...new Map(issues.map((issue) => [textOf(issue), issue])).values()];
}

function conclude(walk: Walk, issues: Issues): Verdict {
  return issues ? { kind: 'failed', issues: withoutRepeats(issues).map(withReasons) } : walk.output;
}

function unlessTooDeep(walk: Walk, thrown: unknown): Verdict {
  const isOverflow = isStackOverflow(thrown) && walk.nesting > NESTING_THAT_EXPLAINS_AN_OVERFLOW;
  if (!isOverflow && !(thrown instanceof TooDeep)) throw thrown;
  const issue = issueOf('depth', TOO_DEEP, undefined, false, { limit: MAX_LEVELS });
  const path = thrown instanceof TooDeepAt ? pathThroughTypeNames(thrown.visit) : [];
  return { kind: 'failed', issues: [{ ...issue, path }] };
}

/** The verdict on a whole value. It stays synchronous until a user's check returns a promise. */
export function verdictOf(walk: Walk, value: unknown): Answer {
  let outcome: Outcome;
  try {
    outcome = walk.judge(walk.root, new Visit(walk, walk.root, value, 0), MAX_ISSUES);
  } catch (thrown) {
    return unlessTooDeep(walk, thrown);
  }
  if (!(outcome instanceof Waiting)) return conclude(walk, outcome);
  const promise = outcome.promise.then(
    (issues) => conclude(walk, issues),
    (thrown: unknown) => unlessTooDeep(walk, thrown),
  );
  return { kind: 'pending', promise };
}

/** The verdict of one node, apart from any schema around it. */
export function judgeAlone(node: Node, value: unknown): Answer {
  return verdictOf(new Walk(node, {}), value);
}
