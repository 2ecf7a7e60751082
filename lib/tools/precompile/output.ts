import fs from 'node:fs';
import path from 'node:path';

export type ModuleKind = 'commonjs' | 'module';

export const HEADER = '// Written by `qualify precompile`. Do not edit: run it again.';

/** What the nearest package.json makes of a `.js` file in this folder. */
function kindInFolder(folder: string): ModuleKind {
  const manifest = path.join(folder, 'package.json');
  if (!fs.existsSync(manifest)) {
    return path.dirname(folder) === folder ? 'commonjs' : kindInFolder(path.dirname(folder));
  }
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- it allows a byte order mark
  return (require(manifest) as { type?: unknown }).type === 'module' ? 'module' : 'commonjs';
}

export function moduleKindOf(file: string): ModuleKind {
  const extension = path.extname(file);
  if (extension === '.js') return kindInFolder(path.dirname(path.resolve(file)));
  if (extension === '.cjs') return 'commonjs';
  if (extension === '.mjs') return 'module';
  throw new Error(`cannot write ${file}: its name must end in .js, .cjs or .mjs`);
}

export function writeModule(kind: ModuleKind): string {
  const importing =
    kind === 'module'
      ? "import { register } from 'qualify/precompiled';"
      : "'use strict';\nconst { register } = require('qualify/precompiled');";
  return `${HEADER}\n/* eslint-disable */\n${importing}\n\nregister();\n`;
}
