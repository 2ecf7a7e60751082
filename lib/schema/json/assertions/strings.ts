import { counted, printable } from '../../../errors/text';
import type { Test } from '../../check';
import { hasAtLeastCodePoints } from '../../runtime/code-points';
import { compilePattern } from '../../runtime/pattern';
import type { Keywords } from '../reading/keywords';
import { another, type Assertion, type Assertions, reporting } from './assertion';

function minLength(least: number): Assertion {
  const expected = `must have at least ${counted(least, 'character')}`;
  return {
    test: (value) => typeof value !== 'string' || hasAtLeastCodePoints(value, least),
    report: reporting('minLength', expected, least === 1 ? 'an empty string' : 'a shorter string'),
  };
}

function maxLength(most: number): Assertion {
  const expected = `must have at most ${counted(most, 'character')}`;
  return {
    test: (value) => typeof value !== 'string' || !hasAtLeastCodePoints(value, most + 1),
    report: reporting('maxLength', expected, 'a longer string'),
  };
}

function pattern(source: string | RegExp): Assertion {
  const expression = compilePattern(source);
  const shown = printable(typeof source === 'string' ? `/${source}/` : String(source));
  return {
    test: (value) => typeof value !== 'string' || expression.test(value),
    report: reporting('pattern', `must match ${shown}`, 'another string'),
  };
}

export function formatAssertion(name: string, test: Test): Assertion {
  const expected = `must have the format ${printable(name)}`;
  return {
    test,
    report: (value) => ({ path: [], keyword: 'format', expected, value, received: another(value) }),
  };
}

export function stringAssertions(keywords: Keywords): Assertions {
  return [
    keywords.minLength !== undefined && minLength(keywords.minLength as number),
    keywords.maxLength !== undefined && maxLength(keywords.maxLength as number),
    keywords.pattern !== undefined && pattern(keywords.pattern as string | RegExp),
  ];
}
