import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { oneLine } from '../../errors/text';
import { parseJavaScript } from '../../source/parse-javascript';
import type { SourceError } from '../../source/source-error';

function locate(file: string): string {
  try {
    return require.resolve(resolve(file));
  } catch (cause) {
    throw new Error(`${oneLine(file)}: no such module`, { cause });
  }
}

/** Node's own error gives no column, and for an ES module no line. */
function syntaxErrorIn(path: string): string | undefined {
  const source = readFileSync(path, 'utf8');
  try {
    parseJavaScript(source);
    return undefined;
  } catch (thrown) {
    return `:${(thrown as SourceError).placeIn(source)}: ${(thrown as SourceError).message}`;
  }
}

function explain(thrown: unknown, path: string): string {
  const { code, message = thrown } = Object(thrown) as { code?: unknown; message?: unknown };
  if (code === 'ERR_UNKNOWN_FILE_EXTENSION') {
    return ': Node cannot load this kind of file; build it, and give the JavaScript';
  }
  const isSyntax = thrown instanceof SyntaxError && /\.[cm]?js$/.test(path);
  const firstLine = String(message).replace(/\n.*/s, '');
  return (isSyntax ? syntaxErrorIn(path) : undefined) ?? `: failed to load: ${firstLine}`;
}

/** Runs a module. Gives its namespace, or for CommonJS its `module.exports`. */
export async function loadExports(file: string): Promise<unknown> {
  const path = locate(file);
  const write = process.stdout.write.bind(process.stdout);
  // What the module prints as it loads must not end up in the page.
  process.stdout.write = process.stderr.write.bind(process.stderr);
  try {
    const namespace = (await import(pathToFileURL(path).href)) as { default?: unknown };
    // The namespace of a CommonJS module has only the names that a scan of its source finds.
    const commonJs = require.cache[path];
    const isCommonJs = commonJs !== undefined && commonJs.exports === namespace.default;
    return isCommonJs ? namespace.default : namespace;
  } catch (cause) {
    throw new Error(oneLine(`${file}${explain(cause, path)}`), { cause });
  } finally {
    process.stdout.write = write;
  }
}
