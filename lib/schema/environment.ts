import type { GenerationSettings } from '../support/generation';
import type { Check } from './check';

export type Format = RegExp | ((text: string) => unknown);

/** What qualify uses of an instance of Ajv 8. */
export interface UsersAjv {
  readonly formats: Readonly<Record<string, unknown>>;
  getKeyword(keyword: string): object | boolean;
  compile(schema: object): unknown;
  removeSchema(schema: object): unknown;
}

/** The settings that apply when a schema is read. */
export interface SchemaSettings {
  /** The user's formats, beside the built-in ones; `false` checks none. */
  readonly formats: ReadonlyMap<string, Format> | false;
  readonly strictSchema: boolean;
  readonly ajv?: UsersAjv | undefined;
}

/**
 * What a schema is read in. Each qualify instance has one at a time: changing a schema setting
 * starts a new one with the same names, so that checks read earlier stay as they were. Only
 * `codegen` follows the instance's settings as they change.
 */
export interface Environment extends SchemaSettings, GenerationSettings {
  /** It reads by the rules of `qualify/strict`. */
  readonly isStrict: boolean;
  /** Reads a schema of any kind, or throws a `DefinitionFailure`. */
  read(schema: unknown): Check;
  /** The check that `define` gave this name, if any does so far. */
  lookUp(name: string): Check | undefined;
  /** Every defined name, with the one whose schema `define` is reading now. */
  names(): Iterable<string>;
}
