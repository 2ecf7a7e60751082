import type * as magic from 'magic-string';
import type { Edit } from '../source/edits';

export type MagicStringModule = typeof magic;

/** A map from the edited text back to `text`, which the map calls `source`. */
export function sourceMapFor(
  { MagicString }: MagicStringModule,
  text: string,
  edits: readonly Edit[],
  source: string,
): magic.SourceMap {
  const edited = new MagicString(text);
  for (const { start, end, text: replacement } of edits) {
    if (start === end) edited.appendLeft(start, replacement);
    else edited.update(start, end, replacement);
  }
  return edited.generateMap({ source, includeContent: true, hires: 'boundary' });
}
