import { parseJavaScript } from '../source/parse-javascript';
import { type Language, type Oxc, parseWithOxc } from '../source/parse-with-oxc';
import { SourceError } from '../source/source-error';
import type { Parser, Tree } from '../source/syntax';
import { rejectDeepNesting } from './nesting';
import { loadOxc } from './oxc';

/** The files that the plugin and the loader read. */
export const SOURCE_FILE = /\.(?:[cm]?[jt]s|[jt]sx)$/i;

export function languageOf(file: string): Language {
  if (/\.d\.[cm]?ts$/i.test(file)) return 'dts';
  if (/\.[cm]?ts$/i.test(file)) return 'ts';
  return /\.tsx$/i.test(file) ? 'tsx' : 'jsx';
}

function parseSafely(oxc: Oxc, language: Language, text: string, isLenient: boolean): Tree {
  rejectDeepNesting(language, text);
  return parseWithOxc(oxc, language, text, isLenient);
}

/** Whether acorn stopped at JSX, a decorator or an `accessor` field, which only oxc-parser reads. */
function isExtension(text: string, offset: number): boolean {
  return /[<@]/.test(text.charAt(offset)) || text.slice(0, offset).trimEnd().endsWith('accessor');
}

/** Standard JavaScript needs no peer. */
function parseAnyJavaScript(text: string, isLenient: boolean): Tree {
  try {
    return parseJavaScript(text);
  } catch (thrown) {
    const { message, offset } = thrown as SourceError;
    const needsOxc = isExtension(text, offset);
    // Any other error may be a real one that oxc-parser lets through, such as a name declared twice.
    if (!needsOxc && !isLenient) throw thrown;
    const oxc = loadOxc();
    if (typeof oxc !== 'string') return parseSafely(oxc, 'jsx', text, isLenient);
    throw needsOxc
      ? new SourceError(`${message}; reading JSX or decorators ${oxc}`, offset)
      : thrown;
  }
}

function parserFor(file: string, language: Language, isLenient: boolean): Parser {
  if (language === 'jsx') return (text) => parseAnyJavaScript(text, isLenient);
  return (text) => {
    const oxc = loadOxc();
    if (typeof oxc === 'string') throw new Error(`${file}: reading TypeScript ${oxc}`);
    return parseSafely(oxc, language, text, isLenient);
  };
}

/** For the command, which reports every syntax error that it finds. */
export function strictParser(file: string): Parser {
  return parserFor(file, languageOf(file), false);
}

/**
 * For a file that a bundler or Node reads next. That host judges the syntax, so this parser refuses
 * only a text of which it can make no tree.
 */
export function hostedParser(file: string, language = languageOf(file)): Parser {
  return parserFor(file, language, true);
}
