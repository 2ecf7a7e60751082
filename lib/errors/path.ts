import { printable, quote } from './text';

/** The keys that lead from a value to a place inside it. */
export type Path = readonly PropertyKey[];

const ASCII_IDENTIFIER = /^[A-Za-z$_][\w$]*$/;
/** No literal, for which V8 would build Unicode's tables as soon as the file is loaded. */
const IDENTIFIER = String.raw`^[\p{ID_Start}$_][\p{ID_Continue}$]*$`;
const KEYS_AT_EACH_END = 6;

export function isIdentifier(text: string): boolean {
  return (
    ASCII_IDENTIFIER.test(text) || (/[^ -~]/.test(text) && new RegExp(IDENTIFIER, 'u').test(text))
  );
}

/** The name that a method gets from its key. */
export function nameOfKey(key: PropertyKey): string {
  return typeof key === 'symbol' ? `[${key.description ?? ''}]` : String(key);
}

function formatKey(key: PropertyKey, isFirst: boolean): string {
  if (typeof key !== 'string') return `[${printable(String(key))}]`;
  if (!isIdentifier(key)) return `[${quote(key)}]`;
  return isFirst ? printable(key) : `.${printable(key)}`;
}

/** Writes a path as code would, after `root`: `options.tags[1]`. A long one loses its middle. */
export function formatPath(path: Path, root = ''): string {
  if (path.length > 3 * KEYS_AT_EACH_END) {
    const start = formatPath(path.slice(0, KEYS_AT_EACH_END), root);
    return `${start}…${formatPath(path.slice(-KEYS_AT_EACH_END))}`;
  }
  let text = root;
  for (const key of path) text += formatKey(key, text === '');
  return text;
}
