import { decodePunycode, punycodeLength } from './punycode';
import { isUnicodeLabel, keepsDirection } from './unicode-label';

const MAX_NAME_LENGTH = 253;
const MAX_LABEL_LENGTH = 63;
const PREFIX = 'xn--';
const NOT_ASCII = /[\x80-\uffff]/;
const DOTS = /[.\u3002\uff0e\uff61]/;
const FAULT_IN_ASCII = /[^a-z\d.-]|(?:^|\.)(?![a-z\d])|-(?:\.|$)|[^.]{64}/i;

function asciiLength(label: string): number {
  return NOT_ASCII.test(label) ? PREFIX.length + punycodeLength(label) : label.length;
}

/** A label as a person reads it. Absent if it is no valid label. */
function readLabel(label: string): string | undefined {
  if (NOT_ASCII.test(label)) return isUnicodeLabel(label) ? label : undefined;
  if (FAULT_IN_ASCII.test(label)) return undefined;
  if (!label.startsWith(PREFIX)) return label;
  const decoded = decodePunycode(label.slice(PREFIX.length));
  return decoded !== undefined && isUnicodeLabel(decoded) ? decoded : undefined;
}

/** RFC 5890: labels in Unicode, in Punycode or in plain ASCII. */
export function isIdnHostname(text: string): boolean {
  // A character takes at most two places in the text, and at least one in Punycode.
  if (text.length > 2 * MAX_NAME_LENGTH) return false;
  const written = text.replace(/[A-Z]/g, (letter) => letter.toLowerCase()).split(DOTS);
  const lengths = written.map(asciiLength);
  if (lengths.some((length) => length > MAX_LABEL_LENGTH)) return false;
  if (lengths.reduce((sum, length) => sum + 1 + length) > MAX_NAME_LENGTH) return false;
  const labels = written.map(readLabel);
  return labels.every((label) => label !== undefined) && keepsDirection(labels);
}

/** RFC 1123, where a label in Punycode must stand for a valid one. */
export function isHostname(text: string): boolean {
  if (text.length > MAX_NAME_LENGTH || FAULT_IN_ASCII.test(text)) return false;
  return !/xn--/i.test(text) || isIdnHostname(text);
}
