import { oneLine } from '../errors/text';
import type { Span } from './syntax';

/** Text to put in the place of a span. No edit adds or removes a line. */
export interface Edit extends Span {
  readonly text: string;
}

// At one offset, what closes the text before it comes first, then what opens the text after it.
const CLOSES = 0;
const OPENS = 1;
const REPLACES = 2;

export class Edits {
  readonly #edits: (Edit & { rank: number })[] = [];

  constructor(private readonly source: string) {}

  before({ start }: Pick<Span, 'start'>, text: string): void {
    this.#edits.push({ start, end: start, text, rank: OPENS });
  }

  after({ end }: Pick<Span, 'end'>, text: string): void {
    this.#edits.push({ start: end, end, text, rank: CLOSES });
  }

  around(span: Span, opening: string, closing: string): void {
    this.before(span, opening);
    this.after(span, closing);
  }

  /** The span's line breaks stay, after the new text. */
  replace({ start, end }: Span, text: string): void {
    const breaks = this.source.slice(start, end).replace(/[^\n\r\u2028\u2029]+/g, '');
    this.#edits.push({ start, end, text: text + breaks, rank: REPLACES });
  }

  /** The edits from first to last, without those inside text that another replaces. */
  inOrder(): Edit[] {
    let reached = 0;
    return this.#edits
      .toSorted(
        (one, other) => one.start - other.start || one.rank - other.rank || other.end - one.end,
      )
      .filter(({ start, end }) => {
        if (start < reached) return false;
        reached = end;
        return true;
      });
  }
}

export function applyEdits(source: string, edits: readonly Edit[]): string {
  let output = '';
  let copied = 0;
  for (const { start, end, text } of edits) {
    output += source.slice(copied, start) + text;
    copied = end;
  }
  return output + source.slice(copied);
}

/** A string literal that stays on one line. */
export function literal(text: string): string {
  return oneLine(JSON.stringify(text));
}
