import { isIdentifier } from '../errors/path';

/** What a function's source shows of its parameters, as far as it could be read. */
export interface ParameterList {
  /** A destructured parameter has no name, and a rest parameter is not listed. */
  readonly names: readonly (string | undefined)[];
  readonly hasDefault: boolean;
  readonly hasRest: boolean;
}

const BLANK = /\s+|\/\/.*|\/\*[^]*?\*\//y;
const TOKEN = /[\p{ID_Continue}$]+|\.\.\.|=>|'(?:\\[^]|[^\\'])*'|"(?:\\[^]|[^\\"])*"|[^/`'"\\]/uy;

interface Token {
  readonly text: string;
  /** How many brackets are open around it. A bracket stands outside itself. */
  readonly depth: number;
  /** The position after it. */
  readonly end: number;
}

/** Ends early at a slash, a template or an escape: telling those apart takes a parser. */
export function* tokensOf(source: string): Generator<Token, undefined> {
  let depth = 0;
  for (let position = 0; ;) {
    BLANK.lastIndex = TOKEN.lastIndex = position;
    if (BLANK.test(source)) {
      position = BLANK.lastIndex;
      continue;
    }
    const text = TOKEN.exec(source)?.[0];
    if (text === undefined) return;
    position += text.length;
    if (')]}'.includes(text)) depth--;
    yield { text, depth, end: position };
    if ('([{'.includes(text)) depth++;
  }
}

/** Reads on from a list's opening parenthesis. `depth` is that of its parameters. */
function readList(tokens: Iterable<Token>, depth: number): ParameterList {
  const list = { names: [] as (string | undefined)[], hasDefault: false, hasRest: false };
  let atStart = true;
  for (const token of tokens) {
    if (token.depth < depth) break;
    if (token.depth > depth) continue;
    if (atStart && token.text === '...') return { ...list, hasRest: true };
    if (atStart) list.names.push(isIdentifier(token.text) ? token.text : undefined);
    if (token.text === '=') list.hasDefault = true;
    atStart = token.text === ',';
  }
  return list;
}

/** A method may be named `class` too. */
export function isClassSource(source: string): boolean {
  return source[0] === 'c' && /^class(?![\p{ID_Continue}$]|\s*\()/u.test(source);
}

/** Scans a function's source, or a class's constructor, and gives up on anything unusual. */
export function scanParameters(source: string): ParameterList {
  const tokens = tokensOf(source);
  const isClass = isClassSource(source);
  let previous = '';
  let beforePrevious = '';
  for (const { text, depth } of tokens) {
    if (isClass) {
      const isConstructor = previous === 'constructor' && !/^(?:\.|static)$/.test(beforePrevious);
      if (isConstructor && text === '(' && depth === 1) return readList(tokens, 2);
    } else if (depth === 0) {
      if (text === '(') return readList(tokens, 1);
      if (text === '=>') return { names: [previous], hasDefault: false, hasRest: false };
    }
    [beforePrevious, previous] = [previous, text];
  }
  return { names: [], hasDefault: false, hasRest: false };
}
