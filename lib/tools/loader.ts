import { fileURLToPath } from 'node:url';
import { applyEdits } from '../source/edits';
import { mayImportStyle } from '../source/imports';
import type { Parser } from '../source/syntax';
import { loadOxc } from './oxc';
import { hostedParser, languageOf, SOURCE_FILE } from './parsers';
import { editsForFile } from './transform-file';

export interface LoadContext {
  readonly importAttributes?: { readonly type?: string };
}

export interface Loaded {
  readonly format?: string | null | undefined;
  readonly source?: string | ArrayBuffer | NodeJS.TypedArray | null | undefined;
}

/** Another hook may have compiled a TypeScript file already, and then it needs no oxc-parser. */
function parserFor(file: string, format: Loaded['format']): Parser {
  const isTyped = languageOf(file) !== 'jsx';
  if (format?.endsWith('typescript')) return hostedParser(file, 'ts');
  if (!isTyped || typeof loadOxc() !== 'string') return hostedParser(file);
  return (text) => {
    try {
      return hostedParser(file, 'jsx')(text);
    } catch {
      return hostedParser(file)(text);
    }
  };
}

/** A program's own file, instrumented. Its lines keep their numbers, so it needs no source map. */
export function instrumentOwnFile(text: string, file: string, format: Loaded['format']): string {
  if (/[\\/]node_modules[\\/]/.test(file) || !mayImportStyle(text)) return text;
  return applyEdits(text, editsForFile('instrument', text, file, parserFor(file, format)));
}

/** What a `load` hook returns for what the next hook gave it. */
export function afterLoad(url: string, context: LoadContext, loaded: Loaded): Loaded {
  const { format, source } = loaded;
  const isData = format === 'json' || context.importAttributes?.type !== undefined;
  if (!source || !url.startsWith('file:') || isData) return loaded;
  const file = fileURLToPath(url);
  // A CommonJS file with another extension, such as a template, is compiled by a later hook.
  if (!/^(?:module|commonjs)/.test(format ?? '') && !SOURCE_FILE.test(file)) return loaded;
  const text = typeof source === 'string' ? source : new TextDecoder().decode(source);
  const instrumented = instrumentOwnFile(text, file, format);
  return instrumented === text ? loaded : { ...loaded, source: instrumented };
}

/** The hook for `module.register`. */
export async function load(
  url: string,
  context: LoadContext,
  nextLoad: (url: string, context: LoadContext) => Promise<Loaded>,
): Promise<Loaded> {
  return afterLoad(url, context, await nextLoad(url, context));
}
