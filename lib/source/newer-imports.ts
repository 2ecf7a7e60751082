/**
 * acorn stops at `assert { type }`, which Node 20 and the bundlers take, and at the phases `defer`
 * and `source`. No transform reads those words. Returns the text with a stand-in of the same
 * length for the word that acorn stopped at, or nothing where it stopped for another reason.
 */
export function withImportStandIn(text: string, offset: number): string | undefined {
  const [before, after] = [text.slice(0, offset), text.slice(offset)];
  if (/^assert\b/.test(after)) return `${before}with  ${after.slice('assert'.length)}`;
  const start = before.lastIndexOf('import') + 'import'.length;
  if (start < 'import'.length) return undefined;
  const [phase] = /^(?:\s+|\s*\.\s*)(?:defer|source)\b/.exec(text.slice(start)) ?? [];
  if (phase === undefined) return undefined;
  const end = start + phase.length;
  // A default import may be named `source`, and the error be a later one.
  if (text.slice(end, offset).trim() !== '') return undefined;
  return text.slice(0, start) + phase.replace(/\S/g, ' ') + text.slice(end);
}
