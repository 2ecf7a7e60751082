import fs from 'node:fs';
import { rejectOverwritingInputs, writeAll } from '../files';
import { locate } from '../load-exports';
import { HEADER, moduleKindOf, writeModule } from './output';

/** The command replaces no file but its own earlier output. */
function refuseForeignFile(file: string): void {
  if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return;
  const text = fs.readFileSync(file, 'utf8');
  if (text.trim() === '' || text.includes(HEADER)) return;
  throw new Error(`cannot write ${file}: it exists, and qualify precompile did not write it`);
}

/** Writes a module that sets `codegen: false`. Schemas need no compiling, so `modules` are not read. */
export function precompile(modules: readonly string[], outFile: string): void {
  const kind = moduleKindOf(outFile);
  rejectOverwritingInputs(modules, [outFile]);
  refuseForeignFile(outFile);
  modules.forEach(locate);
  writeAll([{ file: outFile, content: Buffer.from(writeModule(kind)) }]);
}
