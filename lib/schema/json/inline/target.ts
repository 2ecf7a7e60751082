import { UNSURE } from '../../runtime/meter';
import type { Node } from '../graph/node';
import type { Family } from '../keywords/assertion';
import { FAMILY_BY_TYPE } from '../keywords/families';
import { type Code, when } from './code';

/** Ends the writing of a test for a schema that is left to the other judges. */
export function giveUp(): never {
  throw UNSURE;
}

/** What the code for a keyword can ask of the test that it is a part of. */
export interface TestWriter {
  /** The name under which the code sees `value`. */
  add(value: unknown): string;
  /** A name for a new variable or label. */
  variable(): string;
  /** The code that judges `variable` by a subschema, if there is one. */
  write(node: Node | undefined, variable: string): Code;
  /** The same, for the body of a loop. */
  writeInLoop(node: Node | undefined, variable: string): Code;
  /** The same, for a verdict that is not yet the whole test's. */
  writeBranch(node: Node, variable: string): Code;
}

/** One node, and the variable whose value it judges. */
export interface Target {
  readonly node: Node;
  readonly variable: string;
  readonly writer: TestWriter;
}

/** An expression that calls `test` with the variable. */
export function call(test: unknown, { variable, writer }: Target): string {
  return `${writer.add(test)}(${variable})`;
}

const TOLD_BY_TYPEOF = ['string', 'boolean', 'function', 'bigint', 'symbol'];

/** An expression that is true where the variable has one of the commonest built-in types. */
export function typeTest(name: string, target: Target): string | undefined {
  const { variable } = target;
  if (TOLD_BY_TYPEOF.includes(name)) return `typeof ${variable} === '${name}'`;
  if (name === 'null') return `${variable} === null`;
  if (name === 'object')
    return `typeof ${variable} === 'object' && ${variable} !== null && !${call(Array.isArray, target)}`;
  if (name === 'number') return call(Number.isFinite, target);
  if (name === 'integer') return call(Number.isInteger, target);
  return name === 'array' ? call(Array.isArray, target) : undefined;
}

/** Asks for `code` only of a value of this family, once the type checks have passed. */
export function forFamily(family: Family, target: Target, code: Code): Code {
  const { node, variable } = target;
  if (node.types?.every((type) => !type.class && FAMILY_BY_TYPE[type.name] === family)) return code;
  const isNumeric = `typeof ${variable} === 'number' || typeof ${variable} === 'bigint'`;
  return when(typeTest(family, target) ?? isNumeric, code);
}
