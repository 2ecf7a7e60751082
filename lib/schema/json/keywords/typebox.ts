import { type Assertion, type Family, issueOf } from './assertion';
import type { Keyword } from './keyword';
import { above, atLeast, atMost, below, multipleOf } from './numbers';
import { ANYTHING } from './shapes';

// What TypeBox 0.34 asks of dates, bytes and iterators, once the type has been checked. They are in
// no draft: read/typebox.ts turns `minimumTimestamp` into `~minimumTimestamp`, and so on.

type Bounds = Record<string, (limit: number) => Assertion>;

function measured(
  family: Family,
  noun: string,
  measure: (value: never) => number,
  bounds: Bounds,
): Keyword[] {
  return Object.entries(bounds).map(([name, bound]) => ({
    name: `~${name}`,
    shape: ANYTHING,
    drafts: [],
    read(limit: number): Assertion {
      const { keyword, params, test, issue: issueOfNumber } = bound(limit);
      return {
        keyword,
        params,
        family,
        test: (value) => test(measure(value as never)),
        issue(value) {
          const issue = issueOfNumber(measure(value as never));
          return { ...issue, expected: `has a ${noun} that ${issue.expected}` };
        },
      };
    },
  }));
}

function iterates(method: symbol): Assertion {
  const expected = `must be an ${method === Symbol.iterator ? '' : 'async '}iterator`;
  return {
    keyword: 'type',
    params: { method },
    test: (value) => typeof value === 'object' && value !== null && method in value,
    issue: (value) => ({ ...issueOf('type', expected, value), params: { type: 'object' } }),
  };
}

export const typeBoxKeywords: Keyword[] = [
  ...measured('date', 'timestamp', (date: Date) => date.getTime(), {
    minimumTimestamp: atLeast,
    maximumTimestamp: atMost,
    exclusiveMinimumTimestamp: above,
    exclusiveMaximumTimestamp: below,
    multipleOfTimestamp: multipleOf,
  }),
  ...measured('bytes', 'length', (bytes: Uint8Array) => bytes.length, {
    minByteLength: atLeast,
    maxByteLength: atMost,
  }),
  { name: '~iterates', shape: ANYTHING, drafts: [], read: iterates },
];
