import { formatPath, type Path } from '../../../errors/path';
import { counted } from '../../../errors/text';
import type { StandardIssue } from './protocol';

// A failed zod union says only "Invalid input", and keeps each branch's issues inside its own.

export interface ZodIssue {
  readonly code: string;
  readonly message: string;
  readonly path: Path;
  /** What a literal or an enum allows, under zod 4's name and zod 3's. */
  readonly values?: readonly unknown[];
  readonly options?: readonly unknown[];
  /** zod 4's branches, whose paths start at the union. */
  readonly errors?: readonly (readonly ZodIssue[])[];
  /** zod 3's branches, whose paths start at the root. */
  readonly unionErrors?: readonly { readonly issues: readonly ZodIssue[] }[];
}

/** One of zod's issues, with its path from the root. */
interface Placed extends StandardIssue {
  readonly message: string;
  readonly path: Path;
  readonly madeFrom: ZodIssue;
}

type Branch = readonly Placed[];

const MAX_BRANCHES_SHOWN = 3;
const WRONG_CONSTANT = ['invalid_value', 'invalid_literal', 'invalid_enum_value'];

function place(issue: ZodIssue, start: Path = []): Placed {
  return { message: issue.message, path: [...start, ...issue.path], madeFrom: issue };
}

/** None where the issue is no union's, or has a message that its author wrote. */
function branchesOf({ message, path, madeFrom: { code, errors, unionErrors } }: Placed): Branch[] {
  if (code !== 'invalid_union' || message !== 'Invalid input') return [];
  const branches =
    unionErrors?.map(({ issues }) => issues.map((issue) => place(issue))) ??
    errors?.map((issues) => issues.map((issue) => place(issue, path))) ??
    [];
  return branches.flatMap((branch) => {
    const inner = branch[0]?.path.length === path.length ? branchesOf(branch[0]) : [];
    return inner.length > 0 ? inner : [branch];
  });
}

function isOfEnum({ values, options }: ZodIssue): boolean {
  return (values ?? options ?? []).length > 1;
}

function isMissing(root: unknown, path: Path): boolean {
  let value = root;
  for (const key of path) value = (Object(value) as Record<PropertyKey, unknown>)[key];
  return value === undefined;
}

/** The signs that an issue's branch was not meant, the strongest first. */
function signsAgainst(depth: number, root: unknown): ((issue: Placed) => boolean)[] {
  const atTop = ({ path, madeFrom }: Placed, codes: string[]): boolean =>
    path.length === depth && codes.includes(madeFrom.code);
  const lacksKey = ({ path }: Placed): boolean =>
    path.length === depth + 1 && isMissing(root, path);
  const hasOtherTag = (issue: Placed): boolean =>
    issue.path.length === depth + 1 &&
    WRONG_CONSTANT.includes(issue.madeFrom.code) &&
    !lacksKey(issue);
  return [
    (issue) => atTop(issue, ['invalid_type', ...WRONG_CONSTANT]),
    (issue) => hasOtherTag(issue) && !isOfEnum(issue.madeFrom),
    (issue) => lacksKey(issue) || atTop(issue, ['unrecognized_keys']),
    // An enum may be a tag too, but is more often a misspelled option of the right branch.
    hasOtherTag,
  ];
}

function closest(branches: Branch[], depth: number, root: unknown): Branch[] {
  return signsAgainst(depth, root).reduce((left, isSign) => {
    const counts = left.map((branch) => branch.filter(isSign).length);
    const least = counts.reduce((one, other) => Math.min(one, other));
    return left.filter((_, index) => counts[index] === least);
  }, branches);
}

function wordChoice(branches: readonly Branch[], depth: number): string {
  const firstIssues = branches.flatMap((branch) => branch.slice(0, 1));
  const reasons = firstIssues.map(({ path, message }) => {
    const reason = message.replace(/^Invalid input: /, '');
    return path.length > depth ? `${formatPath(path.slice(depth))}: ${reason}` : reason;
  });
  const distinct = [...new Set(reasons)];
  const hidden = distinct.splice(MAX_BRANCHES_SHOWN).length;
  if (hidden > 0) distinct.push(counted(hidden, 'more branch', 'more branches'));
  return `must fit a branch of its union (${distinct.join('; or ')})`;
}

function explain(issue: Placed, root: unknown): Branch {
  const branches = branchesOf(issue);
  if (branches.length === 0) return [issue];
  const meant = closest(branches, issue.path.length, root);
  if (meant.length > 1) return [{ ...issue, message: wordChoice(meant, issue.path.length) }];
  return meant.flat().flatMap((inner) => explain(inner, root));
}

/**
 * For a union's issue, those of the branch that `root` comes closest to, or one that says what each
 * of the closest branches wants. Any other issue stays as it is.
 */
export function explainUnion(issue: ZodIssue, root: unknown): readonly StandardIssue[] {
  return issue.code === 'invalid_union' ? explain(place(issue), root) : [issue];
}
