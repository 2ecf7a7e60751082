import { isCallable } from '../support/values';
import { describeType, showValue } from './describe-value';
import { formatPath, type Path } from './path';
import { oneLine } from './text';

/** One thing that is wrong with a value. */
export interface Issue {
  /** The keys from the checked value to the fault. A missing or extra key is the last. */
  path: PropertyKey[];
  /** The path as code would write it, such as `tags[1]`. */
  property: string;
  /** Such as `must be a string, received a number`. The wording is not stable. */
  message: string;
  /** The JSON Schema keyword that failed, or `predicate`, `instanceof`, `standard` or `depth`. */
  keyword: string;
  /**
   * What the keyword asked for, under Ajv's names: `{ limit: 3 }`, `{ allowedValues }`. For a
   * Standard Schema, its library's own issue. It is not enumerable, since it may hold the value,
   * which a log must not show.
   */
  params?: Readonly<Record<string, unknown>>;
}

/** An issue before it is worded, which waits for the live `showValues` setting. */
export interface RawIssue {
  readonly path: Path;
  readonly keyword: string;
  /** What was wanted, as the rest of a sentence: "must be a string", "is required". */
  readonly expected: string;
  /** The value at `path`. */
  readonly value: unknown;
  /**
   * What follows "received". Left out, it is the value's type. A text says more without showing
   * the content ("a smaller number"). `false` means that `expected` is the whole message.
   */
  readonly received?: string | false;
  /** The end of `expected`, where it takes work that an issue which is dropped should not cost. */
  readonly ending?: () => string;
  /**
   * The user's `errorMessage` as written, which stands for the whole message. It may run the user's
   * function, so it is asked only of an issue that is shown.
   */
  readonly ownWords?: () => string | undefined;
  /** The worded issue gets a shallow copy of these, or whatever the function gives. */
  readonly params?: object | (() => object | undefined);
}

/** What was wanted, on one line. It throws what an `errorMessage` function throws. */
export function expectationOf(issue: Pick<RawIssue, 'expected' | 'ending' | 'ownWords'>): string {
  const own = issue.ownWords?.();
  return own === undefined ? issue.expected + (issue.ending?.() ?? '') : oneLine(own);
}

function wordIssue(issue: RawIssue, showValues: boolean): string {
  const expected = expectationOf(issue);
  if (issue.received === false || issue.ownWords?.() !== undefined) return expected;
  const received = issue.received ?? describeType(issue.value);
  const shown = showValues ? showValue(issue.value) : received;
  return `${expected}, received ${received}${shown === received ? '' : ` (${shown})`}`;
}

function toIssue(raw: RawIssue, showValues: boolean): Issue {
  const issue: Issue = {
    path: [...raw.path],
    property: formatPath(raw.path),
    message: wordIssue(raw, showValues),
    keyword: raw.keyword,
  };
  const value: unknown = isCallable(raw.params) ? raw.params() : { ...raw.params };
  return Object.defineProperty(issue, 'params', { value, writable: true, configurable: true });
}

export function toIssues(issues: readonly RawIssue[], showValues: boolean): Issue[] {
  return issues.map((issue) => toIssue(issue, showValues));
}
