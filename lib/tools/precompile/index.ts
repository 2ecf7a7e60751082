import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { refuseToOverwrite, writeAll } from '../files';
import { loadExports } from '../load-exports';
import { collect } from './collect';
import { HEADER, moduleKindOf, writeModule } from './output';

function copyUsedBy(module: string): string | undefined {
  try {
    return createRequire(path.resolve(module)).resolve('qualify/package.json');
  } catch {
    return undefined;
  }
}

/** The schemas that a module hands to another copy of qualify would be missed in silence. */
function refuseOtherCopy(module: string): void {
  const theirs = copyUsedBy(module);
  if (theirs === undefined || theirs === require.resolve('../../../package.json')) return;
  throw new Error(`${module} uses the qualify in ${path.dirname(theirs)}; run that copy's command`);
}

/** A file that a module imports is an input too, though nobody named it. */
function refuseForeignFile(file: string): void {
  if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return;
  const text = fs.readFileSync(file, 'utf8');
  if (text.trim() === '' || text.includes(HEADER)) return;
  throw new Error(`cannot write ${file}: it exists, and qualify precompile did not write it`);
}

/** Loads the modules, and writes validators for every JSON Schema that they hand to qualify. */
export async function precompile(modules: readonly string[], outFile: string): Promise<void> {
  const kind = moduleKindOf(outFile);
  refuseToOverwrite(modules, [outFile]);
  refuseForeignFile(outFile);
  modules.forEach(refuseOtherCopy);
  const write = (text: string): void => {
    writeAll([{ file: outFile, content: Buffer.from(text) }]);
  };
  // A program imports the output, which has to be there for the program to load.
  const isFirstRun = !fs.existsSync(outFile);
  const removeStandIn = (): void => {
    if (isFirstRun) fs.rmSync(outFile, { force: true });
  };
  if (isFirstRun) write('');
  // A module may end the process as it loads.
  process.once('exit', removeStandIn);
  try {
    write(writeModule(kind, await collect(modules, loadExports)));
  } catch (thrown) {
    removeStandIn();
    throw thrown;
  } finally {
    process.off('exit', removeStandIn);
  }
}
