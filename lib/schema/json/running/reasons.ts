import type { Fault } from '../../../errors/issue';
import { formatPath } from '../../../errors/path';

const MOST_REASONS = 4;

function wordReason({ path, expected }: Fault): string {
  const isSentenceEnd = /^(?:must|is|has) /.test(expected);
  if (path.length === 0) return isSentenceEnd ? `it ${expected}` : expected;
  return `${formatPath(path)}${isSentenceEnd ? ' ' : ': '}${expected}`;
}

/** The end of a message, such as ` (id is required, or name is required)`, or nothing. */
export function wordReasons(reasons: readonly Fault[]): string {
  const texts = [...new Set(reasons.map(wordReason))];
  const shown = texts.length > MOST_REASONS ? [...texts.slice(0, MOST_REASONS), '…'] : texts;
  return shown.length === 0 ? '' : ` (${shown.join(', or ')})`;
}
