import { parseJavaScript } from '../source/parse-javascript';
import { type Language, type Oxc, parseWithOxc } from '../source/parse-with-oxc';
import { SourceError } from '../source/source-error';
import type { Parser, Tree } from '../source/syntax';
import { refuseDeepNesting } from './nesting';
import { installAdvice, peers } from './peers';

/** The files that the plugin and the loader read. */
export const SOURCE_FILE = /\.(?:[cm]?[jt]s|[jt]sx)$/i;

function languageOf(file: string): Language | undefined {
  if (/\.d\.[cm]?ts$/i.test(file)) return 'dts';
  if (/\.[cm]?ts$/i.test(file)) return 'ts';
  return /\.tsx$/i.test(file) ? 'tsx' : undefined;
}

function parseSafely(oxc: Oxc, language: Language, text: string): Tree {
  refuseDeepNesting(language, text);
  return parseWithOxc(oxc, language, text);
}

/** JavaScript needs no peer, unless it holds JSX or decorators. */
export function parseAnyJavaScript(text: string): Tree {
  try {
    return parseJavaScript(text);
  } catch (thrown) {
    const { message, offset } = thrown as SourceError;
    // Any other error is a real one, which the more lenient parser might let through.
    if (!/[<@]/.test(text.charAt(offset))) throw thrown;
    const oxc = peers.find('oxc-parser') as Oxc | undefined;
    if (oxc) return parseSafely(oxc, 'jsx', text);
    const advice = installAdvice('reading JSX or decorators', 'oxc-parser');
    throw new SourceError(`${message}; ${advice}`, offset);
  }
}

export function parserFor(file: string): Parser {
  const language = languageOf(file);
  if (!language) return parseAnyJavaScript;
  return (text) => {
    const oxc = peers.need(`${file}: reading TypeScript`, 'oxc-parser') as Oxc;
    return parseSafely(oxc, language, text);
  };
}
