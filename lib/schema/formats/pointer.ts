import { BAD_ESCAPE } from './uri';

/** RFC 6901. */
export function isPointer(text: string): boolean {
  return !/^[^/]|~(?![01])/.test(text);
}

export function isPointerFragment(text: string): boolean {
  return (
    /^#[\w.~!$&'()*+,;=:@/%-]*$/.test(text) && !BAD_ESCAPE.test(text) && isPointer(text.slice(1))
  );
}

export function isRelativePointer(text: string): boolean {
  const rest = text.replace(/^(?:0|[1-9]\d*)/, '');
  return rest.length < text.length && (rest === '#' || isPointer(rest));
}
