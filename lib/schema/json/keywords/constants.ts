import { showValue } from '../../../errors/describe-value';
import { listOf } from '../../../errors/text';
import { isPrimitive } from '../../../support/values';
import { equal } from '../../runtime/equal';
import { another, type Assertion, issueOf, notAllowed } from './assertion';
import { inVocabulary } from './keyword';
import { being } from './shapes';

const MAX_SHOWN = 10;

export function wordConstants(constants: readonly unknown[]): string {
  const shown = constants.slice(0, MAX_SHOWN).map(showValue);
  const more = constants.length - shown.length;
  return `must be ${listOf(more > 0 ? [...shown, `${more} more`] : shown)}`;
}

function among(keyword: string, constants: readonly unknown[]): Assertion {
  if (constants.length === 0) return notAllowed(keyword);
  const primitives = new Set(constants.filter(isPrimitive));
  const objects = constants.filter((constant) => !isPrimitive(constant));
  let expected: string | undefined;
  return {
    keyword,
    params: { allowedValues: constants },
    readsParts: objects.length > 0,
    test: (value) =>
      isPrimitive(value) ? primitives.has(value) : objects.some((one) => equal(value, one)),
    issue(value) {
      expected ??= wordConstants(constants);
      const isAlike = isPrimitive(value) && constants.some((one) => typeof one === typeof value);
      return issueOf(
        keyword,
        expected,
        value,
        isAlike && value !== null ? another(value) : undefined,
      );
    },
  };
}

export const constantKeywords = inVocabulary('validation', [
  {
    name: 'const',
    shape: { position: 'constant' },
    read: (constant: unknown) => among('const', [constant]),
  },
  {
    name: 'enum',
    shape: { ...being('an array', Array.isArray), position: 'constant' },
    read: (constants: unknown[]) => among('enum', constants),
  },
]);
