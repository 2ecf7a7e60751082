import { MAX_ISSUES } from '../../../errors/failure';
import type { RawIssue } from '../../../errors/issue';
import type { Verdict } from '../../check';
import { TOO_DEEP } from '../../kinds/type-name-judge';
import { TooDeep } from '../../runtime/depth';
import { UnawaitableCheck } from '../../runtime/unawaitable';
import { type Node, partsOf } from '../graph/node';
import { rewrite } from '../rewrite/rewrite';
import { toRawIssue, withMessage } from './finding';
import { Frame } from './frame';
import { linkerFor } from './linkers';

export type Validator = (value: unknown) => Verdict;

type FindIssues = (value: unknown) => readonly RawIssue[] | undefined;

/** Whether a node has only keywords that look at the value itself, and so needs no compiling. */
export function isFlat(node: Node): boolean {
  const { required, dependencies, userChecks, refinements } = node;
  const lists = [partsOf(node), required, dependencies, userChecks, refinements];
  return lists.every(({ length }) => length === 0) && !node.refusesUndefinedProperties;
}

function direct({ gates, assertions, errorMessage }: Node): FindIssues {
  return (value) => {
    const gate = gates.find(({ test }) => !test(value));
    const broken = gate ? [gate] : assertions.filter(({ test }) => !test(value));
    if (broken.length === 0) return undefined;
    return broken.map(({ report }) => withMessage(report(value, []), errorMessage));
  };
}

/** The parts of an `allOf` often ask the same. A full list stays so, to show that it was cut off. */
function withoutRepeats(issues: RawIssue[]): RawIssue[] {
  if (issues.length === 1 || issues.length === MAX_ISSUES) return issues;
  const textOf = ({ keyword, expected, path }: RawIssue): string =>
    JSON.stringify([keyword, expected, path.map(String)]);
  return [...new Map(issues.map((issue) => [textOf(issue), issue])).values()];
}

function compiled(node: Node, isArgumentList: boolean): FindIssues {
  const { schemas, values } = rewrite(node, isArgumentList);
  const routines = linkerFor(schemas)(values);
  return (value) => {
    const errors = new Frame(routines).call(0, value, [], MAX_ISSUES);
    return errors ? withoutRepeats(errors.map(toRawIssue)) : undefined;
  };
}

/** Judges a value by every keyword, and words its issues. This is where Ajv may be loaded. */
export function validatorOf(node: Node, isArgumentList = false): Validator {
  const findIssues = isFlat(node) ? direct(node) : compiled(node, isArgumentList);
  return (value) => {
    try {
      const issues = findIssues(value);
      return issues && { kind: 'failed', issues };
    } catch (thrown) {
      if (thrown instanceof UnawaitableCheck) return { kind: 'unawaitable' };
      if (thrown instanceof TooDeep) return TOO_DEEP;
      throw thrown;
    }
  };
}
