import { counted } from '../../../errors/text';
import { isMultipleOf } from '../../runtime/multiple-of';
import type { Keywords } from '../reading/keywords';
import type { Assertion, Assertions } from './assertion';

type Numeric = number | bigint;

function isNumeric(value: unknown): value is Numeric {
  return typeof value === 'number' || typeof value === 'bigint';
}

/** `holds` must be false for `NaN`, which is within no bound. */
function numeric(
  keyword: string,
  expected: string,
  received: string,
  holds: (value: Numeric) => boolean,
): Assertion {
  return {
    test: (value) => !isNumeric(value) || holds(value),
    report(value) {
      const isNamed = typeof value === 'number' && !Number.isFinite(value);
      return { path: [], keyword, expected, value, received: isNamed ? undefined : received };
    },
  };
}

function atLeast(limit: Numeric): Assertion {
  return numeric('minimum', `must be at least ${limit}`, 'less', (value) => value >= limit);
}

function atMost(limit: Numeric): Assertion {
  return numeric('maximum', `must be at most ${limit}`, 'more', (value) => value <= limit);
}

function above(limit: Numeric): Assertion {
  const expected = `must be greater than ${limit}`;
  return numeric('exclusiveMinimum', expected, 'that or less', (value) => value > limit);
}

function below(limit: Numeric): Assertion {
  const expected = `must be less than ${limit}`;
  return numeric('exclusiveMaximum', expected, 'that or more', (value) => value < limit);
}

function multiple(keyword: string, step: Numeric): Assertion {
  const expected = `must be a multiple of ${step}`;
  return numeric(keyword, expected, 'another number', (value) => isMultipleOf(value, step));
}

function decimals(most: number): Assertion {
  const step = Number(`1e-${most}`) || Number.MIN_VALUE;
  const expected = `must have at most ${counted(most, 'decimal place')}`;
  return numeric('maxDecimal', expected, 'more', (value) => isMultipleOf(value, step));
}

export function numberAssertions(keywords: Keywords): Assertions {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum } = keywords;
  const { multipleOf, divisibleBy, maxDecimal } = keywords;
  return [
    isNumeric(minimum) && (exclusiveMinimum === true ? above : atLeast)(minimum),
    isNumeric(maximum) && (exclusiveMaximum === true ? below : atMost)(maximum),
    isNumeric(exclusiveMinimum) && above(exclusiveMinimum),
    isNumeric(exclusiveMaximum) && below(exclusiveMaximum),
    isNumeric(multipleOf) && multiple('multipleOf', multipleOf),
    isNumeric(divisibleBy) && multiple('divisibleBy', divisibleBy),
    typeof maxDecimal === 'number' && decimals(maxDecimal),
  ];
}
