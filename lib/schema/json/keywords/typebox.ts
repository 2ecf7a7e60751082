import { isPrimitive } from '../../../support/values';
import { type Assertion, issueOf } from './assertion';
import { BOUNDS } from './bounds';
import type { Keyword } from './keyword';
import { multipleOf, numberBound } from './numbers';

// What TypeBox 0.34 asks of dates, bytes and iterators, once the type has been checked. They are in
// no draft: read/typebox.ts turns `minimumTimestamp` into `~minimumTimestamp`, and so on.

/** A keyword that asks of a measure of the value what `assert` would of a number. */
function measured(
  name: string,
  family: 'date' | 'bytes',
  assert: (limit: number) => Assertion,
): Keyword {
  const noun = family === 'date' ? 'timestamp' : 'length';
  const measure = (value: unknown): number =>
    family === 'date' ? (value as Date).getTime() : (value as Uint8Array).length;
  return {
    name,
    drafts: [],
    read(limit: number): Assertion {
      const ofNumber = assert(limit);
      return {
        ...ofNumber,
        family,
        test: (value) => ofNumber.test(measure(value)),
        issue(value) {
          const issue = ofNumber.issue(measure(value));
          return { ...issue, expected: `has a ${noun} that ${issue.expected}` };
        },
      };
    },
  };
}

function iterates(method: symbol): Assertion {
  const expected = `must be an ${method === Symbol.iterator ? '' : 'async '}iterator`;
  return {
    keyword: 'type',
    params: { method },
    test: (value) => !isPrimitive(value) && method in (value as object),
    issue: (value) => issueOf('type', expected, value, undefined, { type: 'object' }),
  };
}

const [MINIMUM, MAXIMUM] = BOUNDS;

export const typeBoxKeywords: Keyword[] = [
  ...BOUNDS.map((bound) =>
    measured(`~${bound.keyword}Timestamp`, 'date', (limit) => numberBound(bound, limit)),
  ),
  measured('~multipleOfTimestamp', 'date', multipleOf),
  measured('~minByteLength', 'bytes', (limit) => numberBound(MINIMUM, limit)),
  measured('~maxByteLength', 'bytes', (limit) => numberBound(MAXIMUM, limit)),
  { name: '~iterates', drafts: [], read: iterates },
];
