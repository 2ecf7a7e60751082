import { DefinitionFailure } from '../../../errors/definition-failure';
import { printable, quote } from '../../../errors/text';
import { isValidDate } from '../../../support/values';
import { formatComparison, formatTest } from '../../formats/formats';
import { type Assertion, issueOf } from './assertion';
import type { Context, Keyword, Reading } from './keyword';

/** The four bounds on a point in time. `holds` takes a number that is negative for an earlier value. */
const BOUNDS = {
  minimum: ['>=', 'not be before', 'an earlier', (order: number) => order >= 0],
  maximum: ['<=', 'not be after', 'a later', (order: number) => order <= 0],
  exclusiveMinimum: ['>', 'be after', 'an equal or earlier', (order: number) => order > 0],
  exclusiveMaximum: ['<', 'be before', 'an equal or later', (order: number) => order < 0],
} as const;

type Bound = keyof typeof BOUNDS;

const BOUND_NAMES = Object.keys(BOUNDS) as Bound[];

/** `params.limit` is in milliseconds, however it was written. */
function dateBound(keyword: Bound, given: unknown): Assertion {
  const [comparison, wanted, received, holds] = BOUNDS[keyword];
  const limit = Number(given);
  const date = new Date(limit);
  const expected = `must ${wanted} ${isValidDate(date) ? date.toISOString() : limit}`;
  return {
    keyword,
    params: { comparison, limit },
    family: 'date',
    test: (value) => !isValidDate(value) || holds(value.getTime() - limit),
    issue: (value) => issueOf(keyword, expected, value, `${received} date`),
  };
}

/** Up to draft 04, an exclusive bound may be a flag on the bound beside it. */
const FLAGS: Partial<Record<Bound, Bound>> = {
  minimum: 'exclusiveMinimum',
  maximum: 'exclusiveMaximum',
};

export const dateKeywords = BOUND_NAMES.map((name): Reading => {
  const flag = FLAGS[name];
  return {
    name,
    read: (limit: unknown, { members }) =>
      typeof limit === 'boolean'
        ? undefined
        : dateBound(flag && members[flag] === true ? flag : name, limit),
  };
});

/** What else a limit may be written as: one without a zone is in UTC, and a day starts at midnight. */
const LOOSER_FORMATS: Partial<Record<string, string[]>> = {
  time: ['iso-time'],
  'date-time': ['iso-date-time', 'date'],
  'iso-date-time': ['date'],
};

/** What keeps a bound from applying to the `format` beside it. */
function problemOf(limit: unknown, { members, environment }: Context): string | undefined {
  const { format } = members;
  if (typeof format !== 'string' || !formatComparison(format, environment)) {
    return 'needs a built-in date or time "format" beside it';
  }
  const fits = (name: string): boolean | undefined => formatTest(name, environment)?.(limit);
  const isSound =
    typeof limit === 'string' && [format, ...(LOOSER_FORMATS[format] ?? [])].some(fits);
  return isSound ? undefined : `must be a string of the format ${quote(format)}`;
}

function inspect(limit: unknown, context: Context): void {
  const { dialect, environment } = context;
  // The keyword is of no draft, so it is ignored where an unknown one would be.
  if (dialect.uri !== undefined || !environment.strictSchema || !environment.formats) return;
  const problem = problemOf(limit, context);
  if (problem) throw new DefinitionFailure(problem);
}

/** ajv-formats' `formatMinimum`, `formatMaximum` and their exclusive forms. */
export const formatBoundKeywords = BOUND_NAMES.map((bound): Keyword => {
  const name = `format${bound.charAt(0).toUpperCase()}${bound.slice(1)}`;
  const [comparison, wanted, received, holds] = BOUNDS[bound];
  function read(limit: string, context: Context): Assertion | undefined {
    const format = context.members.format as string;
    const compare = !problemOf(limit, context) && formatComparison(format, context.environment);
    if (!compare) return undefined;
    const hasFormat = formatTest(format, context.environment);
    const expected = `must ${wanted} ${printable(limit)}`;
    return {
      keyword: name,
      params: { comparison, limit },
      family: 'string',
      // A text of another format gets the one issue of `format`.
      test: (value) =>
        typeof value !== 'string' || !hasFormat?.(value) || holds(compare(value, limit)),
      issue: (value) => issueOf(name, expected, value, `${received} one`),
    };
  }
  return { name, shape: { inspect }, vocabulary: 'validation', read };
});
