import path from 'node:path';
import { applyEdits } from '../source/edits';
import type { Transform } from '../source/transform';
import { type Output, readInput, rejectOverwritingInputs, writeAll } from './files';
import { relativeUrl, sourceMapForFile } from './source-map';
import { editsForFile } from './transform-file';

/** The bytes of one file after the transform. */
export function transformOne(transform: Transform, file: string): Buffer {
  const { text, encoding } = readInput(file);
  return Buffer.from(applyEdits(text, editsForFile(transform, text, file)), encoding);
}

/** The deepest folder that holds all these absolute paths. */
function sharedFolder(files: readonly string[]): string {
  return files
    .map((file) => path.dirname(file))
    .reduce((shared, folder) => {
      let above = shared;
      while (path.relative(above, folder).split(path.sep)[0] === '..') above = path.dirname(above);
      return above;
    });
}

function withMapComment(code: string, mapFile: string): string {
  const lineBreak = /\r?\n/.exec(code)?.[0] ?? '\n';
  const comment = `//# sourceMappingURL=${relativeUrl(path.dirname(mapFile), mapFile)}`;
  return `${code}${code.endsWith('\n') ? '' : lineBreak}${comment}${lineBreak}`;
}

/**
 * Writes the files under `outDir`, placed as they are under the folder that they share. A file that
 * changes gets a source map.
 */
export function transformInto(
  transform: Transform,
  files: readonly string[],
  outDir: string,
): void {
  const byPath = new Map(files.map((file) => [path.resolve(file), file]));
  const base = sharedFolder([...byPath.keys()]);
  const outputs: Output[] = [];
  for (const [absolute, given] of byPath) {
    const { text, encoding, mode } = readInput(given);
    const edits = editsForFile(transform, text, given);
    const file = path.join(outDir, path.relative(base, absolute));
    let code = applyEdits(text, edits);
    if (edits.length > 0) {
      const map = sourceMapForFile(text, edits, absolute, path.dirname(file));
      map.file = path.basename(file);
      outputs.push({ file: `${file}.map`, content: Buffer.from(JSON.stringify(map)) });
      code = withMapComment(code, `${file}.map`);
    }
    outputs.push({ file, content: Buffer.from(code, encoding), mode });
  }
  rejectOverwritingInputs(
    files,
    outputs.map(({ file }) => file),
  );
  writeAll(outputs);
}
