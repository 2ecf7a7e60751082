import path from 'node:path';
import type picomatch from 'picomatch';

export type Pattern = string | RegExp;

/** Whether the plugin's options select a file. A bundler's `id` may add a query to the path. */
export type Filter = (file: string, id?: string) => boolean;

const slashed = (file: string) => file.replaceAll('\\', '/');

function matcherFor(pattern: Pattern): (file: string) => boolean {
  // Unlike `test`, `search` keeps no position between calls for a pattern with the `g` flag.
  if (pattern instanceof RegExp) return (file) => file.search(pattern) >= 0;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- only a glob needs it
  const compile = require('picomatch') as typeof picomatch;
  const glob = slashed(pattern);
  if (glob.startsWith('**') || path.isAbsolute(glob)) return compile(glob, { dot: true });
  const folder = slashed(process.cwd()).replace(/[!()*+?@[\]{|}]/g, '\\$&');
  return compile(path.posix.join(folder, glob), { dot: true });
}

/** A relative glob starts at the working directory. An empty `include` selects every file. */
export function filterFor(include: readonly Pattern[], exclude: readonly Pattern[]): Filter {
  const included = include.map(matcherFor);
  const excluded = exclude.map(matcherFor);
  return (file, id = file) => {
    const isMatch = (matches: (file: string) => boolean) =>
      matches(slashed(file)) || matches(slashed(id));
    return !excluded.some(isMatch) && (included.length === 0 || included.some(isMatch));
  };
}
