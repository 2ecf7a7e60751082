import { showValue } from '../../../errors/describe-value';
import { listOf } from '../../../errors/text';
import { equal } from '../../../support/equality/equal';
import { isPlainObject, isPrimitive } from '../../../support/values';
import { another, type Assertion, issueOf, notAllowed } from './assertion';
import { listed } from './keyword';
import { being } from './shapes';

const MAX_SHOWN = 10;

export function wordConstants(constants: readonly unknown[]): string {
  const shown = constants.slice(0, MAX_SHOWN).map(showValue);
  const more = constants.length - shown.length;
  return `must be ${listOf(more > 0 ? [...shown, `${more} more`] : shown)}`;
}

/** Copies arrays and plain objects, which may be shared or cyclic. */
function copyOf(constant: unknown, copies = new Map<unknown, object>()): unknown {
  if (!Array.isArray(constant) && !isPlainObject(constant)) return constant;
  const known = copies.get(constant);
  if (known) return known;
  const copy = Array.isArray(constant) ? [...(constant as unknown[])] : { ...constant };
  copies.set(constant, copy);
  for (const [key, member] of Object.entries(copy)) Reflect.set(copy, key, copyOf(member, copies));
  return copy;
}

function among(keyword: string, constants: readonly unknown[]): Assertion {
  if (constants.length === 0) return notAllowed(keyword);
  const primitives = new Set(constants.filter(isPrimitive));
  const objects = constants.filter((constant) => !isPrimitive(constant));
  let expected: string | undefined;
  function params(): object {
    // A copy, so that whoever gets an issue cannot change the schema through it.
    const allowedValues = copyOf(constants) as unknown[];
    return keyword === 'const' ? { allowedValue: allowedValues[0] } : { allowedValues };
  }
  return {
    keyword,
    params: { allowedValues: constants },
    readsParts: objects.length > 0,
    test: (value) =>
      isPrimitive(value) ? primitives.has(value) : objects.some((one) => equal(value, one)),
    issue(value) {
      expected ??= wordConstants(constants);
      const isAlike = isPrimitive(value) && constants.some((one) => typeof one === typeof value);
      const received = isAlike && value !== null ? another(value) : undefined;
      return issueOf(keyword, expected, value, received, params);
    },
  };
}

export const constantKeywords = listed(
  {
    const: { read: (constant: unknown) => among('const', [constant]) },
    enum: {
      ...being('an array', Array.isArray),
      read: (constants: unknown[]) => among('enum', constants),
    },
  },
  { vocabulary: 'validation', position: 'constant' },
);
