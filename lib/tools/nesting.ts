import { spawnSync } from 'node:child_process';
import type { Language } from '../source/parse-with-oxc';
import { SourceError } from '../source/source-error';
import { findOxc } from './oxc';

/** oxc-parser overflows the native stack some thousands of levels down, which ends the process. */
const MAX_DEPTH = 1000;

const TOKEN = /[\w$]+|\S/g;

/**
 * Where the text first might be too deep, judged with no parser: a token adds at most two levels.
 * Levels end with their bracket, or at a `;` or `,` unless a `<` or an `else` added them. Strings and
 * comments count as code, so this errs towards suspicion.
 */
function firstPossiblyDeepOffset(text: string): number | undefined {
  const outer: [depth: number, floor: number][] = [];
  let [depth, floor] = [0, 0];
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token === ';' || token === ',') depth = floor;
    else if (')]}'.includes(token)) [depth, floor] = outer.pop() ?? [depth, floor];
    else if (++depth > MAX_DEPTH / 2) return index;
    else if (token === '<' || token === 'else') floor++;
    else if ('([{'.includes(token)) {
      outer.push([depth, floor]);
      floor = depth;
    }
  }
  return undefined;
}

/** Exits with 2 for a tree that is too deep. A failure of any other kind exits with 1. */
const TRIAL_SCRIPT = `
  const [, parser, lang] = process.argv;
  const text = require('node:fs').readFileSync(0, 'utf8');
  let level = [require(parser).parseSync('', text, { lang, sourceType: 'unambiguous' }).program];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > ${MAX_DEPTH}) process.exit(2);
    level = level.flatMap(Object.values).flat().filter((value) => value?.type);
  }`;

/** Throws a `SourceError`. A text that might be too deep is tried in a process that can be lost. */
export function rejectDeepNesting(language: Language, text: string): void {
  const offset = firstPossiblyDeepOffset(text);
  if (offset === undefined) return;
  const { status, error } = spawnSync(
    process.execPath,
    ['--input-type=commonjs', '--eval', TRIAL_SCRIPT, String(findOxc()), language],
    { input: text, stdio: ['pipe', 'ignore', 'ignore'] },
  );
  if (error || status === 0 || status === 1) return;
  throw new SourceError(`the file is nested more than ${MAX_DEPTH} levels deep`, offset);
}
