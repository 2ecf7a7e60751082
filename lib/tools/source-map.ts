import type * as magic from 'magic-string';
import type { Edit } from '../source/edits';

/** A map from the edited text back to `text`, which the map calls `source`. */
export function sourceMapFor(
  text: string,
  edits: readonly Edit[],
  source: string,
): magic.SourceMap {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- only a map needs it
  const { MagicString } = require('magic-string') as typeof magic;
  const edited = new MagicString(text);
  for (const { start, end, text: replacement } of edits) {
    if (start === end) edited.appendLeft(start, replacement);
    else edited.update(start, end, replacement);
  }
  return edited.generateMap({ source, includeContent: true, hires: 'boundary' });
}
