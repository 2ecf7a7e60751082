import { isDnsName } from './borrowed';
import { decodePunycode } from './punycode';
import { isUnicodeLabel, keepsDirection } from './unicode-label';

/** A name has at most 253 characters, each of which takes at most two places in a text. */
export const MAX_TEXT_LENGTH = 2 * 253;
const PREFIX = 'xn--';
const NOT_ASCII = /[\x80-\uffff]/;
const DOTS = /[.\u3002\uff0e\uff61]/;

/** The host that `URL` reads in a host and a port: in ASCII, and empty where it reads none. */
export function readHost(text: string): string {
  try {
    return new URL(`http://${text}/`).hostname;
  } catch {
    return '';
  }
}

/** RFC 1123. */
export function isAsciiName(text: string): boolean {
  return isDnsName(text) && !text.endsWith('.');
}

/** A lower-case label as a person reads it. Empty where its Punycode is malformed. */
export function toUnicode(label: string): string {
  return label.startsWith(PREFIX) ? (decodePunycode(label.slice(PREFIX.length)) ?? '') : label;
}

function isValidLabel(written: string): boolean {
  if (NOT_ASCII.test(written)) return isUnicodeLabel(written);
  const label = toUnicode(written);
  return label === written || (NOT_ASCII.test(label) && isUnicodeLabel(label));
}

/** `URL` may not know a new letter yet, which then counts as one character of Punycode. */
function toMeasure(label: string): string {
  return NOT_ASCII.test(label) ? readHost(label) || PREFIX + label.replace(/./gu, 'a') : label;
}

/** RFC 5890: labels in Unicode, in Punycode or in plain ASCII. */
export function isIdnHostname(text: string): boolean {
  if (text.length > MAX_TEXT_LENGTH) return false;
  const labels = text.replace(/[A-Z]/g, (letter) => letter.toLowerCase()).split(DOTS);
  if (!labels.every(isValidLabel) || !keepsDirection(labels.map(toUnicode))) return false;
  return isAsciiName(labels.map(toMeasure).join('.'));
}

/** RFC 1123, where a label in Punycode must stand for a valid one. */
export function isHostname(text: string): boolean {
  return isAsciiName(text) && (!/xn--/i.test(text) || isIdnHostname(text));
}
