import { counted } from '../../../errors/text';
import { isMultipleOf } from '../../runtime/multiple-of';
import type { Keywords } from '../reading/keywords';
import { type Assertion, type Assertions, unlessNamed } from './assertion';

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
    report: (value) => ({
      path: [],
      keyword,
      expected,
      value,
      received: unlessNamed(value, received),
    }),
  };
}

function atLeast(limit: Numeric): Assertion {
  const expected = `must be at least ${limit}`;
  return numeric('minimum', expected, 'a smaller number', (value) => value >= limit);
}

function atMost(limit: Numeric): Assertion {
  const expected = `must be at most ${limit}`;
  return numeric('maximum', expected, 'a larger number', (value) => value <= limit);
}

function above(limit: Numeric): Assertion {
  const expected = `must be greater than ${limit}`;
  return numeric(
    'exclusiveMinimum',
    expected,
    'an equal or smaller number',
    (value) => value > limit,
  );
}

function below(limit: Numeric): Assertion {
  const expected = `must be less than ${limit}`;
  return numeric(
    'exclusiveMaximum',
    expected,
    'an equal or larger number',
    (value) => value < limit,
  );
}

function multiple(keyword: string, step: Numeric): Assertion {
  const expected = `must be a multiple of ${step}`;
  return numeric(keyword, expected, 'another number', (value) => isMultipleOf(value, step));
}

function decimals(most: number): Assertion {
  const step = Number(`1e-${most}`) || Number.MIN_VALUE;
  const expected = `must have at most ${counted(most, 'decimal place')}`;
  return numeric('maxDecimal', expected, 'a number with more', (value) =>
    isMultipleOf(value, step),
  );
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
