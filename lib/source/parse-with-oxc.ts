import { SourceError } from './source-error';
import { type Comment, type Node, type Span, statementsIn, type Tree } from './syntax';

export type Language = 'jsx' | 'ts' | 'tsx' | 'dts';

/** What is used of `oxc-parser`, an optional peer that the caller loads. */
export interface Oxc {
  parseSync(
    file: string,
    text: string,
    options: { lang: Language; sourceType: 'unambiguous' | 'commonjs' },
  ): { program: Node; comments: Comment[]; errors: { message: string; labels: Span[] }[] };
}

/**
 * Parses TypeScript or JSX, or throws a `SourceError`.
 *
 * @param isLenient Takes a text with errors that the parser recovers from, such as a broken rule of
 *   TypeScript's that bundlers do not check. After any other error, the parser's program is empty.
 */
export function parseWithOxc(oxc: Oxc, lang: Language, text: string, isLenient: boolean): Tree {
  let result = oxc.parseSync('', text, { lang, sourceType: 'unambiguous' });
  const [error] = result.errors;
  if (error) {
    const script = oxc.parseSync('', text, { lang, sourceType: 'commonjs' });
    if (script.errors.length === 0) result = script;
    else if (!isLenient || !statementsIn(result.program)?.length) {
      throw new SourceError(error.message, error.labels[0]?.start ?? 0);
    }
  }
  return { text, root: result.program, comments: result.comments };
}
