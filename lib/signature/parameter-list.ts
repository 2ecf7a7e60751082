import { isIdentifier } from '../errors/path';

/** What a function's source shows of its parameters, as far as it could be read. */
export interface ParameterList {
  /** A destructured parameter has no name, and a rest parameter is not listed. */
  readonly names: readonly (string | undefined)[];
  readonly hasDefault: boolean;
  readonly hasRest: boolean;
}

const BLANK = /\s+|\/\/.*|\/\*[^]*?\*\//y;
const OTHER_TOKEN = /\.\.\.|=>|'(?:\\[^]|[^\\'])*'|"(?:\\[^]|[^\\"])*"|[^/`'"\\]/.source;

/** A pattern for one character of a name. ASCII source is spared V8's building of Unicode's tables. */
export function nameCharacterIn(source: string): string {
  return /[\x80-\uffff]/.test(source) ? '[\\p{ID_Continue}$]' : '[\\w$]';
}

interface Token {
  readonly text: string;
  /** How many brackets are open around it. A bracket stands outside itself. */
  readonly depth: number;
  /** The position after it. */
  readonly end: number;
}

/** Ends early at a slash, a template or an escape: telling those apart takes a parser. */
export function* tokensOf(source: string): Generator<Token, undefined> {
  const token = new RegExp(`${nameCharacterIn(source)}+|${OTHER_TOKEN}`, 'uy');
  let depth = 0;
  for (let position = 0; ;) {
    BLANK.lastIndex = token.lastIndex = position;
    if (BLANK.test(source)) {
      position = BLANK.lastIndex;
      continue;
    }
    const text = token.exec(source)?.[0];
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
  // Beyond ASCII, only white space or more of a name can follow a word.
  return source[0] === 'c' && /^class(?![\w$]|(?!\s)[\x80-\uffff]|\s*\()/.test(source);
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
