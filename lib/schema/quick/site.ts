import type { Environment } from '../environment';
import type { Code } from './code';

/** Ends the writing of a test for a schema that only the full check can judge. */
export class NoQuickTest extends Error {}

const NO_QUICK_TEST = new NoQuickTest();

export function giveUp(): never {
  throw NO_QUICK_TEST;
}

export type Keywords = Readonly<Record<string, unknown>>;

/** What the code for a keyword can ask of the test that it is a part of. */
export interface Writer {
  readonly environment: Environment;
  /** The name under which the code sees `value`. */
  add(value: unknown): string;
  /** The code that judges `variable` by a subschema of any kind. */
  write(schema: unknown, variable: string): Code;
  /** The same as one expression, for a verdict that is not yet the whole test's. */
  writeExpression(schema: unknown, variable: string): string;
  /** The code for a property, which is absent where `variable` is `undefined`. */
  writeMember(schema: unknown, variable: string, isListedAsRequired: boolean): Code;
  /** A name for a new variable. */
  variable(): string;
}

/** One schema object, and the variable whose value it judges. */
export interface Site {
  readonly keywords: Keywords;
  readonly variable: string;
  readonly writer: Writer;
}
