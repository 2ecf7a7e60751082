const MAX_NAME_LENGTH = 60;
const MAX_MESSAGE_LENGTH = 300;

// Control characters, line separators, and the marks that reorder text on a terminal.
// eslint-disable-next-line no-control-regex -- `\p{Cc}` would have V8 build a table at every start
const UNPRINTABLE = /[\0-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

const PRINTABLE_ASCII = /^[ -~]*$/;

const SHORT_ESCAPES: Partial<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Escapes whatever could break a message's line or steer a terminal. */
export function oneLine(text: string): string {
  // Most text needs no escape, and this finds that far sooner than a replacement does.
  if (PRINTABLE_ASCII.test(text)) return text;
  return text.replace(
    UNPRINTABLE,
    (character) =>
      SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function cutShort(text: string, longest: number = MAX_NAME_LENGTH): string {
  if (text.length <= longest) return text;
  return `${text.slice(0, longest).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** A user's name or key, fit for a message. */
export function printable(text: string): string {
  return oneLine(cutShort(text));
}

/** A message that the user wrote for a condition, fit to be part of ours. */
export function userMessage(text: string): string {
  return oneLine(cutShort(text, MAX_MESSAGE_LENGTH));
}

/** A user's text in double quotes, fit for a message. */
export function quote(text: string): string {
  return oneLine(JSON.stringify(cutShort(text)));
}

/** `['a', 'b', 'c']` reads "a, b or c". */
export function listOf(words: readonly string[], conjunction: 'or' | 'and' = 'or'): string {
  if (words.length < 2) return words.join('');
  return `${words.slice(0, -1).join(', ')} ${conjunction} ${words.slice(-1).join('')}`;
}

export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : plural}`;
}

export function withArticle(noun: string): string {
  return `${/^(?:[aeio]|u(?!ri|rl|int|s|ni|uid))/i.test(noun) ? 'an' : 'a'} ${noun}`;
}
