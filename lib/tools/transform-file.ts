import type { Edit } from '../source/edits';
import { SourceError } from '../source/source-error';
import { editsFor, type Transform } from '../source/transform';
import { strictParser } from './parsers';

/** The edits for one file's text. An error's message starts with `file:line:column`. */
export function editsForFile(
  transform: Transform,
  text: string,
  file: string,
  parse = strictParser(file),
): Edit[] {
  try {
    return editsFor(transform, text, parse);
  } catch (thrown) {
    if (!(thrown instanceof SourceError)) throw thrown;
    throw new SyntaxError(`${file}:${thrown.lineAndColumnIn(text)}: ${thrown.message}`, {
      cause: thrown,
    });
  }
}
