import { describeType, showValue } from './describe-value';
import { formatPath, type Path } from './path';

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
   * For a Standard Schema, its library's own issue. It is not enumerable, since it may hold the
   * value, which a log must not show.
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
  /** Becomes the `params` of the worded issue. */
  readonly params?: object;
}

function wordIssue(issue: RawIssue, showValues: boolean): string {
  if (issue.received === false) return issue.expected;
  const received = issue.received ?? describeType(issue.value);
  const shown = showValues ? showValue(issue.value) : received;
  return `${issue.expected}, received ${received}${shown === received ? '' : ` (${shown})`}`;
}

function toIssue(raw: RawIssue, showValues: boolean): Issue {
  const issue: Issue = {
    path: [...raw.path],
    property: formatPath(raw.path),
    message: wordIssue(raw, showValues),
    keyword: raw.keyword,
  };
  if (!raw.params) return issue;
  const hidden = { value: raw.params, writable: true, configurable: true };
  return Object.defineProperty(issue, 'params', hidden);
}

export function toIssues(issues: readonly RawIssue[], showValues: boolean): Issue[] {
  return issues.map((issue) => toIssue(issue, showValues));
}
