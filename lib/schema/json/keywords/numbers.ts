import { counted } from '../../../errors/text';
import { isValidDate } from '../../../support/values';
import { isMultipleOf } from '../../runtime/multiple-of';
import { type Assertion, issueOf, unlessNamed } from './assertion';
import { builtInKindOf } from './families';
import { inVocabulary, type Keyword, type Shape, until } from './keyword';
import { being, COUNT, insist } from './shapes';

type Numeric = number | bigint;

function isNumeric(value: unknown): value is Numeric {
  return typeof value === 'number' || typeof value === 'bigint';
}

/** `holds` must be false for `NaN`, which is within no bound. */
function numeric(
  keyword: string,
  params: Assertion['params'],
  [expected, received]: [string, string],
  holds: (value: Numeric) => boolean,
): Assertion {
  return {
    keyword,
    params,
    family: 'numeric',
    test: (value) => !isNumeric(value) || holds(value),
    issue: (value) => issueOf(keyword, expected, value, unlessNamed(value, received)),
  };
}

export function atLeast(limit: Numeric): Assertion {
  const words: [string, string] = [`must be at least ${limit}`, 'a smaller number'];
  return numeric('minimum', { comparison: '>=', limit }, words, (value) => value >= limit);
}

export function atMost(limit: Numeric): Assertion {
  const words: [string, string] = [`must be at most ${limit}`, 'a larger number'];
  return numeric('maximum', { comparison: '<=', limit }, words, (value) => value <= limit);
}

export function above(limit: Numeric): Assertion {
  const words: [string, string] = [`must be greater than ${limit}`, 'an equal or smaller number'];
  return numeric('exclusiveMinimum', { comparison: '>', limit }, words, (value) => value > limit);
}

export function below(limit: Numeric): Assertion {
  const words: [string, string] = [`must be less than ${limit}`, 'an equal or larger number'];
  return numeric('exclusiveMaximum', { comparison: '<', limit }, words, (value) => value < limit);
}

export function multipleOf(step: Numeric, keyword = 'multipleOf'): Assertion {
  const words: [string, string] = [`must be a multiple of ${step}`, 'another number'];
  return numeric(keyword, { multipleOf: step }, words, (value) => isMultipleOf(value, step));
}

function maxDecimal(most: number): Assertion {
  const step = Number(`1e-${most}`) || Number.MIN_VALUE;
  const expected = `must have at most ${counted(most, 'decimal place')}`;
  return numeric('maxDecimal', { multipleOf: step }, [expected, 'a number with more'], (value) =>
    isMultipleOf(value, step),
  );
}

const isLimit = (value: unknown): value is Numeric => isNumeric(value) && !Number.isNaN(value);

function limitShape(wanted: string, test: (value: unknown) => boolean): Shape {
  return {
    position: 'constant',
    inspect(value, { members, environment }) {
      const isDate = isValidDate(value);
      if (isDate && builtInKindOf(members, environment) === 'date') return;
      insist(test(value), isDate ? `${wanted} unless the type is "date" alone` : wanted, value);
    },
  };
}

const LIMIT = limitShape('a number', isLimit);
const LIMIT_OR_FLAG = limitShape(
  'a number or a boolean',
  (value) => isLimit(value) || typeof value === 'boolean',
);
const STEP = being(
  'a number above 0',
  (value) => isLimit(value) && value > 0 && value !== Infinity,
);

/** Up to draft 04, an exclusive bound may be a flag on the bound beside it. */
function exclusive(name: string, bound: (limit: Numeric) => Assertion): Keyword[] {
  const read = (limit: unknown): Assertion | undefined =>
    isNumeric(limit) ? bound(limit) : undefined;
  return [
    { name, shape: LIMIT_OR_FLAG, drafts: until(4), read },
    { name, shape: LIMIT, drafts: [6, 7, 2019, 2020], read },
  ];
}

export const numberKeywords = inVocabulary('validation', [
  {
    name: 'minimum',
    shape: LIMIT,
    read: (limit, { members }) => (members.exclusiveMinimum === true ? above : atLeast)(limit),
  },
  {
    name: 'maximum',
    shape: LIMIT,
    read: (limit, { members }) => (members.exclusiveMaximum === true ? below : atMost)(limit),
  },
  ...exclusive('exclusiveMinimum', above),
  ...exclusive('exclusiveMaximum', below),
  { name: 'multipleOf', shape: STEP, read: (step) => multipleOf(step) },
  {
    name: 'divisibleBy',
    shape: STEP,
    drafts: until(3),
    read: (step) => multipleOf(step, 'divisibleBy'),
  },
  { name: 'maxDecimal', shape: COUNT, drafts: ['forgiving'], read: maxDecimal },
]);
