import { SourceError } from './source-error';
import type { Comment, Node, Span, Tree } from './syntax';

export type Language = 'jsx' | 'ts' | 'tsx' | 'dts';

/** What is used of `oxc-parser`. It is an optional peer, so the caller loads it. */
export interface Oxc {
  parseSync(
    file: string,
    text: string,
    options: { lang: Language; sourceType: 'unambiguous' | 'commonjs' },
  ): { program: Node; comments: Comment[]; errors: { message: string; labels: Span[] }[] };
}

/** Parses TypeScript or JSX, or throws a `SourceError`. */
export function parseWithOxc(oxc: Oxc, lang: Language, text: string): Tree {
  let result = oxc.parseSync('', text, { lang, sourceType: 'unambiguous' });
  const [error] = result.errors;
  if (error) {
    result = oxc.parseSync('', text, { lang, sourceType: 'commonjs' });
    if (result.errors.length > 0) throw new SourceError(error.message, error.labels[0]?.start ?? 0);
  }
  return { text, root: result.program, comments: result.comments };
}
