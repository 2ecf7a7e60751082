import { createRequire } from 'node:module';
import type { Oxc } from '../source/parse-with-oxc';

/**
 * Older versions give another tree. package.json admits them all the same, since npm would
 * otherwise refuse to install qualify in a project that has one for another purpose.
 */
const OLDEST_MINOR_VERSION = 57;

const load = createRequire(__filename);

/** The path of the optional peer `oxc-parser`, where it is installed. */
export function findOxc(): string | undefined {
  try {
    return load.resolve('oxc-parser');
  } catch {
    return undefined;
  }
}

/** The parser, or what it takes to get one, worded to follow "reading TypeScript". */
export function loadOxc(): Oxc | string {
  if (!findOxc()) return 'needs oxc-parser; run: npm install --save-dev oxc-parser';
  const { version } = load('oxc-parser/package.json') as { version: string };
  const [major, minor = 0] = version.split('.').map(Number);
  if (major === 0 && minor < OLDEST_MINOR_VERSION) {
    return `needs oxc-parser 0.${OLDEST_MINOR_VERSION} or later, found ${version}; run: npm install --save-dev oxc-parser@latest`;
  }
  try {
    return load('oxc-parser') as Oxc;
  } catch (thrown) {
    if ((thrown as NodeJS.ErrnoException).code !== 'ERR_REQUIRE_ESM') throw thrown;
    return `needs oxc-parser, whose version ${version} needs Node 20.19, or 22.12 or later`;
  }
}
