// RFC 3492, whose constants these are. `URL` encodes Punycode, but nothing on every host decodes it.
const DIGITS = 'abcdefghijklmnopqrstuvwxyz0123456789';
const BASE = 36;
const FIRST_BIAS = 72;
const FIRST_POINT = 128;

function adapt(delta: number, count: number, isFirst: boolean): number {
  let scaled = Math.floor(delta / (isFirst ? 700 : 2));
  scaled += Math.floor(scaled / count);
  let bias = 0;
  for (; scaled > 455; bias += BASE) scaled = Math.floor(scaled / 35);
  return bias + Math.floor((BASE * scaled) / (scaled + 38));
}

/** What a lower-case label stands for, given without its `xn--`. Absent if it is malformed. */
export function decodePunycode(text: string): string | undefined {
  const basicCount = Math.max(text.lastIndexOf('-'), 0);
  const characters = Array.from(text.slice(0, basicCount));
  let [point, index, bias] = [FIRST_POINT, 0, FIRST_BIAS];
  for (let next = basicCount && basicCount + 1; next < text.length;) {
    let delta = 0;
    for (let place = 1, weight = 1; ; place++) {
      const digit = DIGITS.indexOf(text[next++] ?? '-');
      if (digit < 0) return undefined;
      delta += digit * weight;
      const threshold = Math.min(Math.max(BASE * place - bias, 1), 26);
      if (digit < threshold) break;
      weight *= BASE - threshold;
    }
    const count = characters.length + 1;
    bias = adapt(delta, count, characters.length === basicCount);
    point += Math.floor((index + delta) / count);
    if (point > 0x10ffff || (point >= 0xd800 && point <= 0xdfff)) return undefined;
    index = (index + delta) % count;
    characters.splice(index++, 0, String.fromCodePoint(point));
  }
  return characters.join('');
}
