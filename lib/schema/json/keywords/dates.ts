import { DefinitionFailure } from '../../../errors/definition-failure';
import { printable, quote } from '../../../errors/text';
import { isValidDate } from '../../../support/values';
import { formatComparison, formatTest } from '../../formats/formats';
import { type Assertion, issueOf } from './assertion';
import { type Bound, BOUNDS, prefixed, readingOf } from './bounds';
import { type Context, type Keyword, rejectsUnknown } from './keyword';

/** `params.limit` is in milliseconds, however it was written. */
function dateBound(
  { keyword, comparison, holds, forTime: [wanted, received] }: Bound,
  given: unknown,
): Assertion {
  const limit = Number(given);
  const date = new Date(limit);
  const expected = `must ${wanted} ${isValidDate(date) ? date.toISOString() : limit}`;
  return {
    keyword,
    params: { comparison, limit },
    family: 'date',
    test: (value) => !isValidDate(value) || holds(value.getTime(), limit),
    issue: (value) => issueOf(keyword, expected, value, `${received} date`),
  };
}

export const dateKeywords = BOUNDS.map((bound) => readingOf(bound, dateBound));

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
  // The keyword is of no draft, so it is ignored where an unknown one would be.
  if (!rejectsUnknown(context) || !context.environment.formats) return;
  const problem = problemOf(limit, context);
  if (problem) throw new DefinitionFailure(problem);
}

/** ajv-formats' `formatMinimum`, `formatMaximum` and their exclusive forms. */
export const formatBoundKeywords = BOUNDS.map(
  ({ keyword, comparison, holds, forTime: [wanted, received] }): Keyword => {
    const name = prefixed('format', keyword);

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
          typeof value !== 'string' || !hasFormat?.(value) || holds(compare(value, limit), 0),
        issue: (value) => issueOf(name, expected, value, `${received} one`),
      };
    }
    return { name, inspect, vocabulary: 'validation', families: ['string'], read };
  },
);
