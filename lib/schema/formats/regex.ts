import { isShortRegex } from './borrowed';

// V8 needs some 150 bytes for each character that it parses, and is slow to expand a `\p{…}`.
const MAX_LENGTH = 100_000;
const MAX_PROPERTIES = 200;

/** With or without the `u` flag, as the keyword `pattern` reads it. */
export function isRegex(text: string): boolean {
  if (text.length > MAX_LENGTH) return false;
  if (isShortRegex(text)) return true;
  try {
    return text.split(/\\p/i).length - 1 <= MAX_PROPERTIES && new RegExp(text, 'u').unicode;
  } catch {
    return false;
  }
}
