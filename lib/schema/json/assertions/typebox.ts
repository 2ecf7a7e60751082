import type { Keywords } from '../reading/keywords';
import { type Assertions, reporting } from './assertion';
import { numberAssertions } from './numbers';

function measured(bounds: unknown, noun: string, measure: (value: never) => number): Assertions {
  return numberAssertions(Object(bounds) as Keywords).map(
    (assertion) =>
      assertion && {
        test: (value) => assertion.test(measure(value as never)),
        report(value, reasons) {
          const issue = assertion.report(measure(value as never), reasons);
          return { ...issue, expected: `has a ${noun} that ${issue.expected}` };
        },
      },
  );
}

/** What TypeBox 0.34 asks of dates, bytes and iterators. The type has been checked by then. */
export function typeBoxAssertions(keywords: Keywords): Assertions {
  const method = keywords['~iterates'];
  return [
    ...measured(keywords['~timestamp'], 'timestamp', (date: Date) => date.getTime()),
    ...measured(keywords['~byteLength'], 'length', (bytes: Uint8Array) => bytes.length),
    typeof method === 'symbol' && {
      test: (value) => typeof value === 'object' && value !== null && method in value,
      report: reporting('type', `must be an ${method === Symbol.iterator ? '' : 'async '}iterator`),
    },
  ];
}
