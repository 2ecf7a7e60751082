// The rules of IDNA2008 (RFC 5891 to 5893), from the Unicode properties that JavaScript has.

const ALLOWED_BY_EXCEPTION =
  /[-\xb7\xdf\u0375\u03c2\u05f3\u05f4\u06fd\u06fe\u0f0b\u3007\u30fb]|\u200c|\u200d/g;
const DISALLOWED =
  /[^\p{L}\p{Nd}\p{Mn}\p{Mc}]|[\u302e-\u302f\u20d0-\u20ff\p{CWKCF}\u0640\u07fa\u3031-\u3035\u303b\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff\u{1d100}-\u{1d24f}]/u;
const OUT_OF_PLACE =
  /^[-\p{M}]|-$|^..--|(?<!l)\xb7|\xb7(?!l)|\u0375(?!\p{sc=Grek})|(?<!\p{sc=Hebr})[\u05f3\u05f4]/u;
const JAPANESE = /[\p{sc=Hira}\p{sc=Kana}\p{sc=Han}]/u;

// JavaScript does not show joining types, so any letter of a cursive script counts as joining.
const JOINER_AFTER_NO_JOIN =
  /(?<=(.?))(?:\u200d|(?<!(?=\p{L})[\u0620-\u08ff]\p{Mn}*)\u200c|\u200c(?!\p{Mn}*(?=\p{L})[\u0620-\u08ff]))/gu;

function sortsAfter(mark: string, other: string): boolean {
  return mark !== other && (mark + other).normalize('NFD') === other + mark;
}

/** A virama has combining class 9, so normalizing puts it between marks of classes 8 and 10. */
function isVirama(mark = ''): boolean {
  return mark !== '' && sortsAfter(mark, '\u3099') && sortsAfter('\u05b0', mark);
}

export function isUnicodeLabel(label: string): boolean {
  return (
    label === label.normalize() &&
    !DISALLOWED.test(label.replace(ALLOWED_BY_EXCEPTION, '')) &&
    !OUT_OF_PLACE.test(label) &&
    (!label.includes('\u30fb') || JAPANESE.test(label)) &&
    [...label.matchAll(JOINER_AFTER_NO_JOIN)].every((match) => isVirama(match[1]))
  );
}

// Nor does it show directions, so they are told by block. The first pattern that fits counts.
const DIRECTIONS = Object.entries({
  m: /\p{Mn}/u,
  A: /[\u0660-\u0669\u{10d30}-\u{10d39}]/u,
  E: /[\d\u06f0-\u06f9]/,
  R: /[\u0590-\u08ff\ufb1d-\ufdff\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u,
  n: /[-\xb7\u02b9\u02ba\u02c6-\u02cf\u0375\u30fb\p{Cf}\p{So}]/u,
});
const ONE_DIRECTION = /^(?:L[LEnm]*|R[RAnm]*|R[REnm]*)(?<=[LRAE]m*)$/;

/** Where a name has right-to-left text, each of its labels must read in one direction. */
export function keepsDirection(labels: readonly string[]): boolean {
  const directions = labels.map((label) =>
    label.replace(/./gu, (one) => DIRECTIONS.find(([, pattern]) => pattern.test(one))?.[0] ?? 'L'),
  );
  return !/[RA]/.test(directions.join('')) || directions.every((text) => ONE_DIRECTION.test(text));
}
