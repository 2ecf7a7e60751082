import { Call } from '../../call/call';
import type { Contract } from '../../call/contract';
import { allOf } from '../../call/progress';
import type { ReportedFailure } from '../../call/report';
import {
  checkArgumentList,
  checkArguments,
  withoutTrailingUndefined,
} from '../../call/steps/arguments';
import { checkPreconditions } from '../../call/steps/conditions';
import { canGrow, fillDefaults } from '../../call/steps/place';
import { definitionError } from '../../errors/definition-failure';
import { type Failure, MAX_ISSUES } from '../../errors/failure';
import { type RawIssue, toIssues } from '../../errors/issue';
import type { Verdict } from '../../schema/check';
import { issueOf } from '../../schema/json/keywords/assertion';
import { readProperty } from '../../support/properties';
import { isObject } from '../../support/values';
import type { Layout } from './layout';
import { countsOf } from './parameters';

/** A call that is only checked. It goes on after a bad argument, so as to find every one. */
class Trial extends Call {
  readonly failures: Failure[] = [];
  // The input comes from outside, so `disabled` does not apply.
  override checking = true;

  override get awaits(): boolean {
    return true;
  }

  override fail(failure: Failure): ReportedFailure | undefined {
    this.failures.push(failure);
    const goesOn = failure.code === 'ERR_QUALIFY_ARGUMENT' && this.failures.length < MAX_ISSUES;
    return goesOn ? undefined : { error: undefined, failure };
  }
}

/** The arguments as the body is to get them, or else what is wrong with the input. */
export type Admission = { readonly values: unknown[] } | { readonly issues: readonly RawIssue[] };

export const PRECONDITION = 'precondition';

function issuesOf(failure: Failure, layout: Layout, count: number): readonly RawIssue[] {
  const { issues, index, reason } = failure;
  if (!issues) return [issueOf(PRECONDITION, String(reason), undefined, false)];
  const start = index === undefined ? [] : layout.pathOf(index, count);
  return issues.map((issue) => ({ ...issue, path: [...start, ...issue.path] }));
}

/** Whether an issue is about a value that a `makeDefault` put where the client gave none. */
function isAboutMadeDefault({ keyword, path }: RawIssue, given: unknown, filled: unknown): boolean {
  const keys = keyword === 'required' ? path.slice(0, -1) : path;
  const partOf = (whole: unknown): unknown =>
    keys.reduce((value, key) => readProperty(Object(value) as object, key), whole);
  return partOf(given) === undefined && partOf(filled) !== undefined;
}

/** A missing argument is reported once: in its schema's own words if it has any, or as required. */
function merged(inner: readonly RawIssue[], outer: readonly RawIssue[]): RawIssue[] {
  const others = new Map(outer.map((issue) => [issue.path[0], issue]));
  const own = inner.map((issue) => {
    const missing = others.get(issue.path[0]);
    if (missing?.keyword !== 'required') return issue;
    others.delete(issue.path[0]);
    return issue.received === false ? issue : missing;
  });
  return [...own, ...outer.filter(({ path }) => others.has(path[0]))];
}

/** Under `'match'`, the slots and the items of `rest` make up `min` together, which no keyword counts. */
function issuesOfCount(contract: Contract, placed: readonly unknown[]): RawIssue[] {
  const { terms, slotCount } = contract.signature;
  if (terms.placement !== 'match' || !terms.rest) return [];
  const { min } = countsOf(contract);
  const count = placed.filter((value, slot) => value !== undefined || slot >= slotCount).length;
  const expected = `must hold at least ${min} ${min === 1 ? 'argument' : 'arguments'}`;
  return count < min ? [issueOf('min', expected, undefined, String(count))] : [];
}

function trialOf(contract: Contract, placed: unknown[]): Trial {
  const { mode, terms, slotCount } = contract.signature;
  // Where the callback follows the arguments wherever they end, every slot before it must be filled.
  const length = canGrow({ mode, contract }) ? 0 : slotCount;
  const values = terms.last.length > 0 ? placed : withoutTrailingUndefined(placed);
  while (values.length < length) values.push(undefined);
  const trial = new Trial(contract, undefined, values);
  trial.argumentIn = values.map((value, slot) =>
    value === undefined && slot < slotCount ? undefined : slot,
  );
  return trial;
}

/** Takes the steps of a call that come before the body. It stays synchronous while the checks do. */
export function admit(
  contract: Contract,
  layout: Layout,
  given: unknown,
): Admission | Promise<Admission> {
  const input = layout.read(given);
  const outline = layout.outline.run(input) as Verdict;
  if (outline?.kind === 'failed' && !isObject(input)) return { issues: outline.issues };
  const placed = layout.place(input);
  const outer = outline?.kind === 'failed' ? outline.issues : issuesOfCount(contract, placed);
  const trial = trialOf(contract, [...placed]);
  // What follows takes it for granted that every argument has passed.
  const stopIfBad = () =>
    outer.length + trial.failures.length > 0 ? { error: undefined } : undefined;
  const steps = [
    fillDefaults,
    checkArguments,
    stopIfBad,
    checkArgumentList,
    stopIfBad,
    checkPreconditions,
  ];

  function conclude(): Admission {
    const { failures, values } = trial;
    const isOwn = ({ index, issues }: Failure): boolean =>
      contract.slots.makesDefaults &&
      index !== undefined &&
      issues?.every((issue) => isAboutMadeDefault(issue, placed[index], values[index])) === true;
    const issuesIn = (some: Failure[]): RawIssue[] =>
      some.flatMap((failure) => issuesOf(failure, layout, values.length));
    const issues = merged(issuesIn(failures.filter((failure) => !isOwn(failure))), outer);
    if (issues.length > 0) return { issues: issues.slice(0, MAX_ISSUES) };
    const [own] = toIssues(issuesIn(failures), false);
    if (!own) return { values };
    const { label, signature } = contract;
    const problem = `makeDefault gave a bad value for ${own.property || 'the input'}`;
    throw definitionError(`${label()}: ${problem}: ${own.message}`, admit, signature.name);
  }

  const progress = allOf(steps)(trial);
  return progress instanceof Promise ? progress.then(conclude) : conclude();
}
