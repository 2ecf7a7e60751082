import type { Comment, Tree } from './syntax';

/** The index of the first comment that starts at `offset` or later. */
function firstFrom({ comments }: Tree, offset: number): number {
  let low = 0;
  for (let high = comments.length; low < high;) {
    const middle = (low + high) >>> 1;
    if ((comments[middle] as Comment).start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function commentsBetween(tree: Tree, start: number, end: number): readonly Comment[] {
  return tree.comments.slice(firstFrom(tree, start), firstFrom(tree, end));
}

/**
 * Where `wanted` next matches a character outside comments. The tree gives no positions for
 * punctuation; this finds them, over a stretch that holds no string or other literal.
 */
export function findInCode(tree: Tree, wanted: RegExp, from: number): number {
  let next = firstFrom(tree, from);
  let offset = from;
  while (offset < tree.text.length) {
    const comment = tree.comments[next];
    if (comment?.start === offset) [offset, next] = [comment.end, next + 1];
    else if (wanted.test(tree.text.charAt(offset))) break;
    else offset++;
  }
  return offset;
}
