import { printable } from '../../errors/text';
import { Gap } from './keywords';

/** An escape, or a hyphen beside one such as `\w`, where it makes no range. */
const ESCAPE_OR_HYPHEN = /(?<=\\[dsw])-|-(?=\\[dsw])|\\[^]/gi;

/** What the flag `u` gives another meaning: `\p{…}`, `\u{…}` and the halves of a surrogate pair. */
const READ_OTHERWISE = /\\[pPu]\{|\\u[dD][89a-fA-F]|[\ud800-\udfff]/;

function inHex(token: string): string {
  const isNeeded = /^\\?[!"#%&',\-:;<=>@_`~ ]$/.test(token);
  return isNeeded ? `\\x${token.charCodeAt(token.length - 1).toString(16)}` : token;
}

function isUnicodePattern(source: string): boolean {
  try {
    return new RegExp(source, 'u').unicode;
  } catch {
    return false;
  }
}

/** A validator reads a pattern with the flag `u` and no other, which refuses `\_` and `[\w-.]`. */
export function patternOf(expression: RegExp): string | Gap {
  const { source, flags } = expression;
  const isChanged = !expression.unicode && READ_OTHERWISE.test(source.replaceAll('\\\\', '_'));
  const spellings =
    isChanged || /[imsv]/.test(flags) ? [] : [source, source.replace(ESCAPE_OR_HYPHEN, inHex)];
  const pattern = spellings.find(isUnicodePattern);
  return pattern ?? new Gap(`has the pattern ${printable(String(expression))}`);
}
