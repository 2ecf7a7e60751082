/** Whether `text` has `count` characters or more, where a surrogate pair is one. */
export function hasAtLeastCodePoints(text: string, count: number): boolean {
  if (text.length < count) return false;
  if (text.length >= 2 * count - 1) return true;
  let found = 0;
  for (let index = 0; index < text.length && found < count; found++) {
    index += (text.codePointAt(index) as number) > 0xffff ? 2 : 1;
  }
  return found >= count;
}
