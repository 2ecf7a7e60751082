import { isUriReference } from './uri';

/** RFC 6901. */
export function isPointer(text: string): boolean {
  return !/^[^/]|~(?![01])/.test(text);
}

export function isPointerFragment(text: string): boolean {
  try {
    return text[0] === '#' && isUriReference(text) && isPointer(decodeURIComponent(text.slice(1)));
  } catch {
    // The escapes are no UTF-8.
    return false;
  }
}

export function isRelativePointer(text: string): boolean {
  const rest = text.replace(/^(?:0|[1-9]\d*)/, '');
  return rest.length < text.length && (rest === '#' || isPointer(rest));
}
