import { oneLine } from '../errors/text';

/** An error at one offset of a source text. */
export class SourceError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(oneLine(message));
  }

  /** The offset as editors count it, from 1: `12:5`. */
  lineAndColumnIn(text: string): string {
    const lines = text
      .slice(0, this.offset)
      .replace(/^\ufeff/, '')
      .split(/\r\n|[\n\r\u2028\u2029]/);
    return `${lines.length}:${lines.slice(-1).join('').length + 1}`;
  }
}
