import { expectationOf, type RawIssue } from '../../../errors/issue';
import { formatPath } from '../../../errors/path';

type Reason = Pick<RawIssue, 'path' | 'expected' | 'ending' | 'ownWords'>;

const MAX_REASONS = 4;

function wordReason(reason: Reason): string {
  const [path, expected] = [reason.path, expectationOf(reason)];
  const isSentenceEnd = /^(?:must|is|has) /.test(expected);
  if (path.length === 0) return isSentenceEnd ? `it ${expected}` : expected;
  return `${formatPath(path)}${isSentenceEnd ? ' ' : ': '}${expected}`;
}

/** The end of a message, such as ` (id is required, or name is required)`, or nothing. */
export function wordReasons(reasons: readonly Reason[]): string {
  const texts = [...new Set(reasons.map(wordReason))];
  const shown = texts.length > MAX_REASONS ? [...texts.slice(0, MAX_REASONS), '…'] : texts;
  return shown.length === 0 ? '' : ` (${shown.join(', or ')})`;
}
