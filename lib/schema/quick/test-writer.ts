import type { Check, Test } from '../check';
import type { Environment } from '../environment';
import { Scope } from '../generation';
import { kindOf } from '../kind';
import { writeArray } from './arrays';
import { all, type Code, conditions, NOTHING, toStatements, when } from './code';
import { draftOf, knownAssertions } from './dialect';
import { writeLogic } from './logic';
import { writeObject } from './objects';
import { follow, holdsIdentifier } from './references';
import { writeConstants, writeFormat, writeNumeric, writeString } from './scalars';
import { giveUp, type Keywords, type Writer } from './site';
import { hasType, isBuiltInType, writeType } from './types';

// V8 does not optimise a very long function. These limits also end a recursive schema.
const MOST_SUBSCHEMAS = 500;
const MOST_LEVELS = 32;

/** `type` is first, since the others rely on it. */
const KEYWORD_WRITERS = [
  writeType,
  writeConstants,
  writeNumeric,
  writeString,
  writeFormat,
  writeArray,
  writeObject,
  writeLogic,
];

/** Writes the test of one JSON Schema as one flat function, so that it costs a call at the most. */
export class TestWriter implements Writer {
  readonly #scope = new Scope();
  readonly #root: Keywords;
  readonly #draft: string | undefined;
  readonly #helpers: string[] = [];
  #variables = 0;
  #subschemas = 0;
  #level = 0;
  #mayFollowReferences: boolean | undefined;

  constructor(
    root: Keywords,
    readonly environment: Environment,
  ) {
    this.#root = root;
    this.#draft = draftOf(root.$schema);
  }

  /** Throws `NoQuickTest` for a schema that only the full check can judge. */
  toTest(): Test {
    const code = this.write(this.#root, 'value');
    const test = `return function test(value) {\n${toStatements(code)}\nreturn true;\n};`;
    return this.#scope.evaluate([...this.#helpers, test].join('\n')) as Test;
  }

  add(value: unknown): string {
    return this.#scope.add(value);
  }

  variable(): string {
    return `value${this.#variables++}`;
  }

  write(schema: unknown, variable: string): Code {
    if (schema === undefined || schema === true) return NOTHING;
    if (schema === false) return conditions('false');
    if (++this.#subschemas > MOST_SUBSCHEMAS || this.#level === MOST_LEVELS) giveUp();
    if (isBuiltInType(schema) && schema !== 'any') {
      return conditions(hasType(schema, variable, this));
    }
    if (kindOf(schema) !== 'json') return this.#call(this.environment.read(schema), variable);
    const keywords = schema as Keywords;
    knownAssertions(keywords, this.#draft, this.#level++ === 0);
    const site = { keywords, variable, writer: this };
    const code = all([
      ...KEYWORD_WRITERS.map((writeKeywords) => writeKeywords(site)),
      this.#writeReference(keywords.$ref, variable),
    ]);
    this.#level--;
    return code;
  }

  writeExpression(schema: unknown, variable: string): string {
    const code = this.write(schema, variable);
    if (code.statements.length === 0) return `(${code.conditions.join(' && ') || 'true'})`;
    const name = this.variable();
    this.#helpers.push(`function ${name}(${variable}) {\n${toStatements(code)}\nreturn true;\n}`);
    return `${name}(${variable})`;
  }

  writeMember(schema: unknown, variable: string, isListedAsRequired: boolean): Code {
    const code = this.write(schema, variable);
    const isPresent = `${variable} !== undefined`;
    const isRequired = isListedAsRequired || this.#requiresProperty(schema);
    return isRequired ? all([conditions(isPresent), code]) : when(isPresent, code);
  }

  #requiresProperty(schema: unknown): boolean {
    if (kindOf(schema) !== 'json') return this.environment.read(schema).isRequired();
    return (schema as Keywords).required === true;
  }

  #call(check: Check, variable: string): Code {
    return conditions(`${this.add(check.quickTest() ?? giveUp())}(${variable})`);
  }

  #writeReference(reference: unknown, variable: string): Code {
    if (typeof reference !== 'string') return NOTHING;
    if (!(this.#mayFollowReferences ??= !holdsIdentifier(this.#root))) giveUp();
    if (reference.startsWith('#')) return this.write(follow(reference, this.#root), variable);
    if (this.#root.$id !== undefined) giveUp();
    return this.#call(this.environment.lookUp(reference) ?? giveUp(), variable);
  }
}
