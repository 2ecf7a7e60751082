import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { oneLine } from '../errors/text';
import { parseJavaScript } from '../source/parse-javascript';
import type { SourceError } from '../source/source-error';
import { type Node, stringIn } from '../source/syntax';
import { walk } from '../source/walk';

export function locate(file: string): string {
  try {
    return require.resolve(resolve(file));
  } catch (cause) {
    throw new Error(`${oneLine(file)}: no such module`, { cause });
  }
}

/** The files that a program imports or requires by a relative path. */
function importedBy(path: string, root: Node): string[] {
  const { resolve: find } = createRequire(path);
  return [...walk(root)].flatMap(({ node }) => {
    const isRequire =
      node.type === 'CallExpression' && 'name' in node.callee && node.callee.name === 'require';
    const request = stringIn(isRequire ? node.arguments[0] : (node as { source?: Node }).source);
    try {
      return request?.startsWith('.') ? [find(request)] : [];
    } catch {
      return [];
    }
  });
}

/** Node's own error gives no column, and for an ES module neither the line nor the file. */
function findSyntaxError(file: string, start: string): string | undefined {
  const paths = new Set([start]);
  for (const path of paths) {
    if (!/\.[cm]?js$/.test(path)) continue;
    const source = readFileSync(path, 'utf8');
    try {
      for (const other of importedBy(path, parseJavaScript(source).root)) paths.add(other);
    } catch (thrown) {
      const { message } = thrown as SourceError;
      const shown = path === start ? file : relative('.', path);
      return `${shown}:${(thrown as SourceError).lineAndColumnIn(source)}: ${message}`;
    }
  }
  return undefined;
}

function explainLoadFailure(thrown: unknown, file: string, path: string): string {
  const { code, message = thrown } = Object(thrown) as { code?: unknown; message?: unknown };
  if (code === 'ERR_UNKNOWN_FILE_EXTENSION') {
    return `${file}: Node cannot load this kind of file; build it, and give the JavaScript`;
  }
  const syntaxError = thrown instanceof SyntaxError ? findSyntaxError(file, path) : undefined;
  return syntaxError ?? `${file}: failed to load: ${String(message).replace(/\n.*/s, '')}`;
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
    throw new Error(oneLine(explainLoadFailure(cause, file, path)), { cause });
  } finally {
    process.stdout.write = write;
  }
}
