import { quote } from './text';

/** Edits from one word to the other, where swapping two neighbours is one edit. */
function distance(from: string, to: string): number {
  // Each cell is for the first `line` letters of one word and the first `column` of the other.
  const table: number[][] = [];
  const cell = (line: number, column: number): number => table[line]?.[column] ?? Infinity;
  for (let line = 0; line <= from.length; line++) {
    const row = (table[line] = [line]);
    for (let column = 1; column <= to.length; column++) {
      const swapped = from[line - 1] === to[column - 2] && from[line - 2] === to[column - 1];
      row[column] = Math.min(
        cell(line - 1, column) + 1,
        cell(line, column - 1) + 1,
        cell(line - 1, column - 1) + (from[line - 1] === to[column - 1] ? 0 : 1),
        swapped ? cell(line - 2, column - 2) + 1 : Infinity,
      );
    }
  }
  return cell(from.length, to.length);
}

function nearest(word: string, known: Iterable<string>): string | undefined {
  const typed = word.toLowerCase();
  let best: string | undefined;
  let fewest = typed.length <= 4 ? 2 : 3;
  let startsAlike: string | undefined;
  for (const candidate of known) {
    const meant = candidate.toLowerCase();
    if (typed.length >= 3 && meant.startsWith(typed)) startsAlike ??= candidate;
    if (Math.abs(meant.length - typed.length) >= fewest) continue;
    const edits = distance(typed, meant);
    if (edits < fewest) [best, fewest] = [candidate, edits];
  }
  return best ?? startsAlike;
}

/** The end of a message about an unknown word: `; did you mean "minimum"?`, or nothing. */
export function suggestion(word: string, known: Iterable<string>): string {
  const meant = nearest(word, known);
  return meant === undefined ? '' : `; did you mean ${quote(meant)}?`;
}
