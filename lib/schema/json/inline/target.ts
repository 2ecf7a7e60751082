import type { Node } from '../graph/node';
import type { Family } from '../keywords/assertion';
import { type Code, when } from './code';

/** Ends the writing of a test for a schema that is left to the other judges. */
export class NoInlineTest extends Error {}

export function giveUp(): never {
  throw new NoInlineTest();
}

/** What the code for a keyword can ask of the test that it is a part of. */
export interface TestWriter {
  /** The name under which the code sees `value`. */
  add(value: unknown): string;
  /** A name for a new variable. */
  variable(): string;
  /** The code that judges `variable` by a subschema, if there is one. */
  write(node: Node | undefined, variable: string): Code;
  /** The same, for the body of a loop. */
  writeInLoop(node: Node | undefined, variable: string): Code;
  /** The same as one expression, for a verdict that is not yet the whole test's. */
  writeExpression(node: Node | undefined, variable: string): string;
}

/** One node, and the variable whose value it judges. */
export interface Target {
  readonly node: Node;
  readonly variable: string;
  readonly writer: TestWriter;
}

const TYPES_BY_FAMILY: Partial<Record<Family, readonly string[]>> = {
  numeric: ['number', 'integer', 'infinity', 'bigint'],
  string: ['string'],
  array: ['array'],
  object: ['object', 'plain', 'date', 'regexp'],
};

/** An expression that is true where the variable has one of the commonest built-in types. */
export function typeTest(name: string, { variable, writer }: Target): string | undefined {
  switch (name) {
    case 'string':
    case 'boolean':
    case 'function':
    case 'bigint':
    case 'symbol':
      return `typeof ${variable} === '${name}'`;
    case 'null':
    case 'undefined':
      return `${variable} === ${name}`;
    case 'number':
      return `${writer.add(Number.isFinite)}(${variable})`;
    case 'integer':
      return `${writer.add(Number.isInteger)}(${variable})`;
    case 'array':
      return `${writer.add(Array.isArray)}(${variable})`;
    case 'object':
      return `typeof ${variable} === 'object' && ${variable} !== null && !${writer.add(Array.isArray)}(${variable})`;
    default:
      return undefined;
  }
}

/** Asks for `code` only of a value of this family, once the type checks have passed. */
export function forFamily(family: Family, target: Target, code: Code): Code {
  const { node, variable } = target;
  const names = TYPES_BY_FAMILY[family];
  if (node.types?.every((type) => !type.class && names?.includes(type.name))) return code;
  const isNumeric = `typeof ${variable} === 'number' || typeof ${variable} === 'bigint'`;
  return when(typeTest(family, target) ?? isNumeric, code);
}
