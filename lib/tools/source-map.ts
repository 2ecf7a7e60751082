import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type remapping from '@jridgewell/remapping' with { 'resolution-mode': 'import' };
import type MagicString from 'magic-string';
import type { Edit } from '../source/edits';

/* eslint-disable @typescript-eslint/no-require-imports -- only a map needs these packages */

export interface SourceMap {
  version: number;
  file: string;
  sources: string[];
  names: string[];
  mappings: string;
}

/** A map from the edited text back to `text`, which the map calls `source`. */
export function sourceMapFor(text: string, edits: readonly Edit[], source: string): SourceMap {
  const edited = new (require('magic-string') as typeof MagicString)(text);
  for (const { start, end, text: replacement } of edits) {
    if (start === end) edited.appendLeft(start, replacement);
    else edited.update(start, end, replacement);
  }
  const map = edited.generateMap({ includeContent: true, hires: 'boundary' });
  return Object.assign(map, { sources: [source] });
}

/** Leads `map` on through the map of its one source, whose own sources are relative to `earlierUrl`. */
export function composeMaps(map: SourceMap, earlier: string, earlierUrl = ''): SourceMap {
  const compose = require('@jridgewell/remapping') as typeof remapping;
  return compose(JSON.stringify(map), (_, context) => {
    if (context.depth > 1) return null;
    context.source = earlierUrl;
    return earlier;
  }) as SourceMap;
}

export function relativeUrl(folder: string, file: string): string {
  return path.relative(folder, file).split(path.sep).map(encodeURIComponent).join('/');
}

const MAP_COMMENT = /\/[/*][#@] sourceMappingURL=([^\s'"`]+?)[ \t]*(?:\*\/[ \t]*)?$/gm;

/** The map that a file names in its last comment of that kind, and the path that the map is at. */
function readOwnMap(text: string, file: string): [json: string, path: string] | undefined {
  const url = [...text.matchAll(MAP_COMMENT)].at(-1)?.[1];
  if (url === undefined) return undefined;
  const [, header, data] = /^data:([^,]*),(.*)/.exec(url) ?? [];
  if (data === undefined) {
    const mapFile = fileURLToPath(new URL(url, pathToFileURL(file)));
    return [fs.readFileSync(mapFile, 'utf8'), mapFile];
  }
  const isBase64 = header?.endsWith(';base64');
  return [isBase64 ? Buffer.from(data, 'base64').toString() : decodeURIComponent(data), file];
}

/**
 * The map of an edited file, to be read from `folder`. Where the file is a compiler's output and
 * names a map of its own, the result leads back to the compiler's sources.
 */
export function sourceMapForFile(
  text: string,
  edits: readonly Edit[],
  file: string,
  folder: string,
): SourceMap {
  const map = sourceMapFor(text, edits, relativeUrl(folder, file));
  try {
    const own = readOwnMap(text, file);
    return own ? composeMaps(map, own[0], relativeUrl(folder, own[1])) : map;
  } catch {
    // Bundlers and Node also carry on without a map that is missing, remote or malformed.
    return map;
  }
}
