import { DefinitionFailure } from '../../../errors/definition-failure';
import type { RawIssue } from '../../../errors/issue';
import { suggestion } from '../../../errors/suggestion';
import { printable, quote } from '../../../errors/text';
import { isThenable } from '../../../support/promises';
import type { Verdict } from '../../check';
import type { Environment } from '../../environment';
import { formatNames, formatTest } from '../../formats/formats';
import { after } from '../../kinds/verdicts';
import { another, type Assertion, issueOf, type UserCheck } from './assertion';
import { type Context, type Keyword, rejectsUnknown } from './keyword';
import { insist } from './shapes';

function wrongFormat(name: string, value: unknown): RawIssue {
  const expected = `must have the format ${printable(name)}`;
  return issueOf('format', expected, value, another(value), { format: name });
}

function usersFormat(name: string, accepts: (text: string) => unknown): UserCheck {
  return {
    identity: accepts,
    run(value) {
      const conclude = (answer: unknown): Verdict =>
        answer ? undefined : { kind: 'failed', issues: [wrongFormat(name, value)] };
      const answer = typeof value !== 'string' || accepts(value);
      return isThenable(answer) ? after(answer, conclude) : conclude(answer);
    },
  };
}

function read(name: string, { dialect, environment }: Context): Assertion | UserCheck | undefined {
  const own = environment.formats && environment.formats.get(name);
  if (typeof own === 'function') return usersFormat(name, own);
  const test = formatTest(name, environment, dialect.draft === 3);
  const issue = (value: unknown): RawIssue => wrongFormat(name, value);
  return test && { keyword: 'format', params: { format: name }, test, issue };
}

/** Whether the user's own Ajv knows this format, and qualify does not. */
export function isForeignFormat(name: string, environment: Environment): boolean {
  const { ajv, formats } = environment;
  if (!ajv || !formats || !Object.hasOwn(ajv.formats, name)) return false;
  return ![...formatNames(environment)].includes(name);
}

function inspect(name: unknown, context: Context): void {
  insist(typeof name === 'string', 'the name of a format', name);
  const { environment } = context;
  const { formats } = environment;
  if (!rejectsUnknown(context) || !formats) return;
  if (formats.has(name) || formatTest(name, environment)) return;
  const advice = suggestion(name, formatNames(environment));
  throw new DefinitionFailure(`has an unknown format ${quote(name)}${advice}`);
}

export const formatKeyword: Keyword = {
  name: 'format',
  inspect,
  vocabulary: 'validation',
  families: ['string', 'numeric'],
  read,
};
