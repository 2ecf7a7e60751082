import * as fc from 'fast-check';
import type { Maker } from '../drawing/draw';
import { shrinkingAs } from '../drawing/makers';
import { generateOrGiveUp } from '../drawing/metered';

/** An escape, a class, the start of a lookaround or of a named group, or any other character. */
const TOKEN =
  /\\[pP]\{[^}]*\}|\\k<[^>]*>|\\[^]|\[(?:\\[^]|[^\]\\])*\]|\(\?<?[=!]|\(\?<[^>]*>|[^]/gu;

const PRINTABLE = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));
const OTHERS = Array.from('\t\n\0éÉßжЖλΩאع中あア한٣€—\u00a0\u0301😀');

/** fast-check takes a negated class's members from ASCII alone, and misreads `\p` and `[\w-.]`. */
function spellOut(token: string, flags: string): string {
  const member = new RegExp(`^${token}$`, flags);
  const isMember = (character: string): boolean => member.test(character);
  const needsHelp =
    /\\p\{|\\[wds]-/i.test(token) || (token.startsWith('[^') && !PRINTABLE.some(isMember));
  const members = needsHelp ? [...PRINTABLE, ...OTHERS].filter(isMember) : [];
  if (members.length === 0) return token;
  return `(?:${members.map((one) => one.replace(/[$(-+./?[-^{-}]/, '\\$&')).join('|')})`;
}

/** Characters for private use, which mark a group's text, and a reference to it, in a drawn string. */
const MARKS = /[\ue000-\ue1ff]/g;
const markOfGroup = (number: number): string => String.fromCharCode(0xe000 + number);
const markOfReference = (number: number): string => String.fromCharCode(0xe100 + number);
const REFERENCE = /\\[1-9k]/;

/**
 * The pattern without what fast-check refuses: lookarounds and `\b` are left out, and
 * backreferences become marks. The original then judges what this one gives.
 */
function simplify({ source, flags }: RegExp): RegExp {
  const keptFlags = flags.replace('v', 'u').replace(/[^su]/g, '');
  const hasReferences = REFERENCE.test(source);
  const open: { start: number; opening: string; mark: string }[] = [];
  const references = new Map<string, string>();
  let [text, count] = ['', 0];
  for (const { 0: token, index } of source.matchAll(TOKEN)) {
    if (token.startsWith('(')) {
      const captures = token === '(' ? source[index + 1] !== '?' : token.endsWith('>');
      const mark = captures && hasReferences ? markOfGroup(++count) : '';
      for (const reference of mark ? [`\\${count}`, `\\k${token.slice(2)}`] : []) {
        references.set(reference, markOfReference(count));
      }
      open.push({ start: text.length, opening: token, mark });
      text += mark ? `(?:${mark}(?:` : captures ? '(?:' : token;
    } else if (token === ')') {
      const { start, opening, mark } = open.pop() as (typeof open)[number];
      text = /[=!]$/.test(opening) ? text.slice(0, start) : `${text})${mark && `${mark})`}`;
    } else if (/^(?:\[|\\p\{)/i.test(token)) text += spellOut(token, keptFlags);
    else if (!/^\\b$/i.test(token)) text += references.get(token) ?? token;
  }
  return new RegExp(text, keptFlags);
}

function withReferencesFilled(text: string): string {
  const groupOf = (mark: string): string =>
    text.split(markOfGroup(mark.charCodeAt(0) - 0xe100))[1] ?? '';
  return text.replace(/[\ue100-\ue1ff]/g, groupOf).replace(MARKS, '');
}

const arbitraries = new WeakMap<RegExp, fc.Arbitrary<string> | undefined>();

function arbitraryOf(pattern: RegExp): fc.Arbitrary<string> | undefined {
  try {
    const marked = fc.stringMatching(simplify(pattern));
    return REFERENCE.test(pattern.source) ? marked.map(withReferencesFilled) : marked;
  } catch {
    // A schema's `examples` may serve in its place.
    return undefined;
  }
}

/** Strings that match a pattern, or are likely to. */
export function matching(pattern: RegExp): Maker<string> {
  return (draw) => {
    if (!arbitraries.has(pattern)) arbitraries.set(pattern, arbitraryOf(pattern));
    const arbitrary = arbitraries.get(pattern);
    const drawn = arbitrary && generateOrGiveUp(arbitrary, draw);
    return drawn && shrinkingAs(arbitrary, drawn.value, drawn.context);
  };
}
