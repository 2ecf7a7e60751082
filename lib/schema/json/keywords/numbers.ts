import { counted } from '../../../errors/text';
import { isValidDate } from '../../../support/values';
import { isMultipleOf } from '../../runtime/multiple-of';
import { type Assertion, issueOf, unlessNamed } from './assertion';
import { type Bound, BOUNDS, type Numeric, readingOf } from './bounds';
import { builtInKindOf } from './families';
import { type Keyword, listed, type Shape, until } from './keyword';
import { being, COUNT, insist } from './shapes';

function isNumeric(value: unknown): value is Numeric {
  return typeof value === 'number' || typeof value === 'bigint';
}

export function numberBound(
  { keyword, comparison, holds, forNumber: [wanted, received] }: Bound,
  limit: Numeric,
): Assertion {
  return {
    keyword,
    params: { comparison, limit },
    family: 'numeric',
    test: (value) => !isNumeric(value) || holds(value, limit),
    issue: (value) =>
      issueOf(keyword, `must ${wanted} ${limit}`, value, unlessNamed(value, `${received} number`)),
  };
}

export function multipleOf(
  step: Numeric,
  keyword = 'multipleOf',
  expected = `must be a multiple of ${step}`,
  received = 'another number',
): Assertion {
  return {
    keyword,
    params: { multipleOf: step },
    family: 'numeric',
    test: (value) => !isNumeric(value) || isMultipleOf(value, step),
    issue: (value) => issueOf(keyword, expected, value, unlessNamed(value, received)),
  };
}

function maxDecimal(most: number): Assertion {
  const step = Number(`1e-${most}`) || Number.MIN_VALUE;
  const expected = `must have at most ${counted(most, 'decimal place')}`;
  return multipleOf(step, 'maxDecimal', expected, 'a number with more');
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

const COMMON = { vocabulary: 'validation', families: ['numeric'] } as const;

export const numberKeywords = [
  ...BOUNDS.flatMap((bound): Keyword[] => {
    const keyword = { ...COMMON, ...LIMIT, ...readingOf(bound, numberBound) };
    if (!bound.keyword.startsWith('exclusive')) return [keyword];
    return [
      { ...keyword, ...LIMIT_OR_FLAG, drafts: until(4) },
      { ...keyword, drafts: [6, 7, 2019, 2020] },
    ];
  }),
  ...listed(
    {
      multipleOf: { ...STEP, read: (step) => multipleOf(step) },
      divisibleBy: { ...STEP, drafts: until(3), read: (step) => multipleOf(step, 'divisibleBy') },
      maxDecimal: { ...COUNT, drafts: ['forgiving'], read: maxDecimal },
    },
    COMMON,
  ),
];
