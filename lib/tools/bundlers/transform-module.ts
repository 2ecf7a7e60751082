import { applyEdits, type Edit } from '../../source/edits';
import { mayImportStyle } from '../../source/imports';
import type { Transform } from '../../source/transform';
import { hostedParser, languageOf } from '../parsers';
import { editsForFile } from '../transform-file';

export interface Transformed {
  readonly code: string;
  readonly edits: readonly Edit[];
}

/** Transforms one module of a build. Gives nothing where the module stays as it is. */
export function transformModule(
  transform: Transform,
  text: string,
  file: string,
  language = languageOf(file),
): Transformed | undefined {
  if (!mayImportStyle(text)) return undefined;
  const edits = editsForFile(transform, text, file, hostedParser(file, language));
  return edits.length > 0 ? { code: applyEdits(text, edits), edits } : undefined;
}
