import { counted, printable } from '../../../errors/text';
import { isRegExp } from '../../../support/values';
import { hasAtLeastCodePoints } from '../../runtime/code-points';
import { compilePattern } from '../../runtime/pattern';
import { type Assertion, issueOf, SIZE_MARGIN } from './assertion';
import { listed, type Shape } from './keyword';
import { COUNT, insist } from './shapes';

function minLength(limit: number): Assertion {
  const expected = `must have at least ${counted(limit, 'character')}`;
  const received = limit === 1 ? 'an empty string' : 'a shorter string';
  return {
    keyword: 'minLength',
    params: { limit },
    family: 'string',
    test: (value) => typeof value !== 'string' || hasAtLeastCodePoints(value, limit),
    issue: (value) => issueOf('minLength', expected, value, received),
  };
}

function maxLength(limit: number): Assertion {
  const expected = `must have at most ${counted(limit, 'character')}`;
  return {
    keyword: 'maxLength',
    params: { limit },
    family: 'string',
    test: (value) => typeof value !== 'string' || !hasAtLeastCodePoints(value, limit + 1),
    isFarPast: (value) =>
      typeof value === 'string' && hasAtLeastCodePoints(value, limit + SIZE_MARGIN + 1),
    issue: (value) => issueOf('maxLength', expected, value, 'a longer string'),
  };
}

function pattern(source: string | RegExp): Assertion {
  const expression = compilePattern(source);
  const shown = printable(typeof source === 'string' ? `/${source}/` : String(source));
  return {
    keyword: 'pattern',
    params: { pattern: source, expression },
    family: 'string',
    test: (value) => typeof value !== 'string' || expression.test(value),
    issue: (value) =>
      issueOf('pattern', `must match ${shown}`, value, 'another string', {
        pattern: typeof source === 'string' ? source : source.source,
      }),
  };
}

const PATTERN: Shape = {
  inspect(value) {
    insist(typeof value === 'string' || isRegExp(value), 'a string or a RegExp', value);
    compilePattern(value);
  },
};

export const stringKeywords = listed(
  {
    minLength: { ...COUNT, read: minLength },
    maxLength: { ...COUNT, read: maxLength },
    pattern: { ...PATTERN, read: pattern },
  },
  { vocabulary: 'validation', families: ['string'] },
);
