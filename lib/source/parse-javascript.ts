import type { Comment, Options } from 'acorn';
import { LinearParser } from './linear-parser';
import { withImportStandIn } from './newer-imports';
import { SourceError } from './source-error';
import type { Tree } from './syntax';

// The text may be a module, a CommonJS file or a part of either, so its context is not judged.
const LENIENT: Options = {
  ecmaVersion: 'latest',
  preserveParens: true,
  allowReturnOutsideFunction: true,
  allowImportExportEverywhere: true,
  allowSuperOutsideMethod: true,
  checkPrivateFields: false,
};

function tryParse(text: string, sourceType: 'commonjs' | 'module'): Tree | SourceError {
  const comments: Comment[] = [];
  try {
    return {
      text,
      root: LinearParser.parse(text, { ...LENIENT, sourceType, onComment: comments }),
      comments,
    };
  } catch (thrown) {
    const { message, pos } = thrown as SyntaxError & { pos: number };
    return new SourceError(message.replace(/ \(\d+:\d+\)$/, ''), pos);
  }
}

function tryBothSourceTypes(text: string): Tree | SourceError {
  const script = tryParse(text, 'commonjs');
  if (!(script instanceof SourceError)) return script;
  const module = tryParse(text, 'module');
  if (!(module instanceof SourceError)) return module;
  // The reading that got further is the one that was meant.
  return module.offset > script.offset ? module : script;
}

/** Parses standard JavaScript, with import assertions and phases, or throws a `SourceError`. */
export function parseJavaScript(text: string): Tree {
  let readable = text;
  let result = tryBothSourceTypes(text);
  while (result instanceof SourceError) {
    const error = result;
    const next = withImportStandIn(readable, error.offset);
    if (next === undefined) throw error;
    readable = next;
    result = tryBothSourceTypes(readable);
  }
  return { ...result, text };
}

/** Parses a program, or what `toString()` gives for an anonymous function. */
export function parseScriptOrFunction(text: string): Tree {
  try {
    return parseJavaScript(text);
  } catch (thrown) {
    const enclosed = tryParse(`(${text}\n)`, 'commonjs');
    if (enclosed instanceof SourceError) throw thrown;
    const comments: Comment[] = [];
    return {
      text,
      root: LinearParser.parseExpressionAt(text, 0, { ...LENIENT, onComment: comments }),
      comments,
    };
  }
}
