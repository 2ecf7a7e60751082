import type { Node } from '../json/graph/node';
import type { Keywords } from '../json/reading/keywords';
import type { Code } from './code';

/** Ends the writing of a test for a schema that only the full check can judge. */
export class NoQuickTest extends Error {}

export function giveUp(): never {
  throw new NoQuickTest();
}

/** What the code for a keyword can ask of the test that it is a part of. */
export interface Writer {
  /** The name under which the code sees `value`. */
  add(value: unknown): string;
  /** A name for a new variable. */
  variable(): string;
  /** The code that judges `variable` by a subschema, if there is one. */
  write(node: Node | undefined, variable: string): Code;
  /** The same as one expression, for a verdict that is not yet the whole test's. */
  writeExpression(node: Node | undefined, variable: string): string;
}

/** One JSON Schema, and the variable whose value it judges. */
export interface Site {
  /** Its subschemas, with references and names followed. */
  readonly node: Node;
  /** The keywords that apply in its dialect. */
  readonly keywords: Keywords;
  /** Its draft, such as 7 or 2020. */
  readonly draft: number;
  readonly variable: string;
  readonly writer: Writer;
}
