import { showValue } from '../../../errors/describe-value';
import { listOf } from '../../../errors/text';
import { isPrimitive } from '../../../support/values';
import type { Test } from '../../check';
import { equal } from '../../runtime/equal';
import type { Keywords } from '../reading/keywords';
import { another, type Assertion, type Assertions, notAllowed } from './assertion';

const MAX_SHOWN = 10;

export function wordConstants(constants: readonly unknown[]): string {
  const shown = constants.slice(0, MAX_SHOWN).map(showValue);
  const more = constants.length - shown.length;
  return `must be ${listOf(more > 0 ? [...shown, `${more} more`] : shown)}`;
}

function isAmong(constants: readonly unknown[]): Test {
  const primitives = new Set(constants.filter(isPrimitive));
  const objects = constants.filter((constant) => !isPrimitive(constant));
  return (value) =>
    isPrimitive(value) ? primitives.has(value) : objects.some((one) => equal(value, one));
}

function among(keyword: string, constants: readonly unknown[]): Assertion {
  if (constants.length === 0) return notAllowed(keyword);
  let expected: string | undefined;
  return {
    test: isAmong(constants),
    report(value) {
      expected ??= wordConstants(constants);
      const isAlike = isPrimitive(value) && constants.some((one) => typeof one === typeof value);
      const received = isAlike && value !== null ? another(value) : undefined;
      return { path: [], keyword, expected, value, received };
    },
  };
}

export function constantAssertions(keywords: Keywords): Assertions {
  return [
    keywords.const !== undefined && among('const', [keywords.const]),
    keywords.enum !== undefined && among('enum', keywords.enum as unknown[]),
  ];
}
