import { failureBehind } from '../../errors/stand-ins';
import { isObject } from '../../support/values';
import type { McpResult } from '../types';
import { resultAsJson } from './output';

/**
 * A frame as V8 writes it, or as a JSON string holds it. The message of a failed child process may
 * have the one, and that of a failed request the other.
 */
const FRAME = /\n[ \t]+at .*|\\n {4}at (?:[^"\\\n]|\\[^n])*/g;

export function mcpError(text: string): McpResult {
  return { content: [{ type: 'text', text: text.replace(FRAME, '') }], isError: true };
}

/** What a client is told of an error that came after its input had passed. */
export function mcpFailure(name: string, thrown: unknown): McpResult {
  const failure = failureBehind(thrown);
  // "argument 1 must be…", from a function further in, would make a model change its input.
  if (failure && failure.code !== 'ERR_QUALIFY_OBLIGATION') {
    const detail = failure.blame === 'function' ? `: ${failure.message}` : '';
    return mcpError(`${name} failed with an internal error, and its input was valid${detail}`);
  }
  const message: unknown = isObject(thrown) ? Reflect.get(thrown, 'message') : thrown;
  return mcpError(typeof message === 'string' && message !== '' ? message : `${name} failed`);
}

export function mcpResult(result: unknown, isStructured: boolean): McpResult {
  if (result === undefined && !isStructured) return { content: [] };
  const json = resultAsJson(result);
  const text = typeof json === 'string' ? json : JSON.stringify(json);
  return { content: [{ type: 'text', text }], ...(isStructured && { structuredContent: json }) };
}
