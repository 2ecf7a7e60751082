import { fileURLToPath } from 'node:url';
import { applyEdits } from '../source/edits';
import { mayImportStyle } from '../source/imports';
import type { Parser } from '../source/syntax';
import { parseAnyJavaScript, SOURCE_FILE } from './parsers';
import { editsForFile } from './transform-file';

export interface Loaded {
  readonly format?: string | null | undefined;
  readonly source?: string | ArrayBuffer | NodeJS.TypedArray | null | undefined;
}

/** A program's own file, instrumented. Its lines keep their numbers, so it needs no source map. */
export function instrumentOwn(text: string, file: string, parse?: Parser): string {
  if (/[\\/]node_modules[\\/]/.test(file) || !mayImportStyle(text)) return text;
  return applyEdits(text, editsForFile('instrument', text, file, parse));
}

/** What a `load` hook returns for what the next hook gave it. */
export function afterLoad(url: string, loaded: Loaded): Loaded {
  const { format, source } = loaded;
  if (!source || !url.startsWith('file:') || format === 'json') return loaded;
  // A CommonJS file with another extension, such as a template, is compiled by a later hook.
  if (!/^(?:module|commonjs)/.test(format ?? '') && !SOURCE_FILE.test(url)) return loaded;
  const text = typeof source === 'string' ? source : new TextDecoder().decode(source);
  const parse = format === 'module' ? parseAnyJavaScript : undefined;
  const instrumented = instrumentOwn(text, fileURLToPath(url), parse);
  return instrumented === text ? loaded : { ...loaded, source: instrumented };
}

/** The hook for `module.register`. */
export async function load(
  url: string,
  context: unknown,
  nextLoad: (url: string, context: unknown) => Promise<Loaded>,
): Promise<Loaded> {
  return afterLoad(url, await nextLoad(url, context));
}
