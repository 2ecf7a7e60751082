import { Scope } from '../../support/generation';
import type { Check, Test } from '../check';
import type { Node } from '../json/graph/node';
import { isBuiltIn } from '../json/graph/types';
import { dialectOf } from '../json/reading/dialect';
import { isPresence, isSchemaObject, keywordsOf } from '../json/reading/keywords';
import { writeArray, writeListOf } from './arrays';
import { all, type Code, conditions, NOTHING, toStatements, when } from './code';
import { KNOWN_KEYWORDS } from './known-keywords';
import { writeLogic } from './logic';
import { writeObject } from './objects';
import { writeConstants, writeFormat, writeNumeric, writeString } from './scalars';
import { giveUp, type Writer } from './site';
import { askingForValue, hasType, writeInstanceof, writeType } from './types';

// V8 does not optimise a very long function. These limits also end a recursive schema.
const MAX_SUBSCHEMAS = 500;
const MAX_LEVELS = 32;

/** `type` is first, since the others rely on it. */
const KEYWORD_WRITERS = [
  writeType,
  writeInstanceof,
  writeConstants,
  writeNumeric,
  writeString,
  writeFormat,
  writeArray,
  writeObject,
  writeLogic,
];

/** Writes the test of a schema as one flat function, so that it costs one call at the most. */
export class TestWriter implements Writer {
  readonly #scope = new Scope();
  readonly #helpers: string[] = [];
  #variables = 0;
  #subschemas = 0;
  #level = 0;

  /** Throws `NoQuickTest` for a schema that only the full check can judge. */
  testOf(root: Node): Test {
    const test = declare('test', 'value', this.write(root, 'value'));
    return this.#scope.evaluate([...this.#helpers, `return ${test};`].join('\n')) as Test;
  }

  add(value: unknown): string {
    return this.#scope.add(value);
  }

  variable(): string {
    return `value${this.#variables++}`;
  }

  write(node: Node | undefined, variable: string): Code {
    if (!node) return NOTHING;
    if (++this.#subschemas > MAX_SUBSCHEMAS || this.#level === MAX_LEVELS) giveUp();
    if (node.check) return this.#writeOtherKind(node.check, variable);
    this.#level++;
    const code = this.#writeKeywords(node, variable);
    this.#level--;
    if (node.skipsUndefined) return when(`${variable} !== undefined`, code);
    return node.presence === 'required' ? askingForValue(node, variable, code) : code;
  }

  writeExpression(node: Node | undefined, variable: string): string {
    const code = this.write(node, variable);
    if (code.statements.length === 0) return `(${code.conditions.join(' && ') || 'true'})`;
    const name = `passes${this.#helpers.length}`;
    this.#helpers.push(declare(name, variable, code));
    return `${name}(${variable})`;
  }

  #writeOtherKind(check: Check, variable: string): Code {
    const { schema } = check;
    if (isBuiltIn(schema) && schema !== 'any') return conditions(hasType(schema, variable, this));
    // A list of one type is common enough to be spared the call.
    const itemType = typeof schema === 'string' && schema.endsWith('[]') && schema.slice(0, -2);
    if (isBuiltIn(itemType) && itemType !== 'any') return writeListOf(itemType, variable, this);
    return conditions(`${this.add(check.quickTest() ?? giveUp())}(${variable})`);
  }

  #writeKeywords(node: Node, variable: string): Code {
    const { schema, dialect: around, resource } = node.location;
    if (schema === false) return conditions('false');
    const members = isSchemaObject(schema) && !isPresence(schema) ? schema : {};
    const dialect = dialectOf(members, around, resource.document.environment);
    const keywords = keywordsOf(members, dialect);
    const isKnown = (key: string): boolean =>
      KNOWN_KEYWORDS.has(key) || keywords[key] === undefined;
    const runsUserCode = node.userChecks.length + node.refinements.length > 0;
    if (runsUserCode || !Object.keys(keywords).every(isKnown)) giveUp();
    const site = { node, keywords, draft: dialect.draft, variable, writer: this };
    return all(KEYWORD_WRITERS.map((writeKeywords) => writeKeywords(site)));
  }
}

function declare(name: string, parameter: string, code: Code): string {
  return `function ${name}(${parameter}) {\n${toStatements(code)}\nreturn true;\n}`;
}
