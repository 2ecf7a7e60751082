import { DefinitionFailure, within } from '../errors/definition-failure';
import { describeType } from '../errors/describe-value';
import { suggestion } from '../errors/suggestion';
import { listOf, quote } from '../errors/text';
import { type Callable, isCallable, isObject } from '../support/values';

/** Reads one option's value, or throws a `DefinitionFailure`. */
export type Form<Value> = (value: unknown) => Value;

export function wrongForm(expected: string, value: unknown): DefinitionFailure {
  return new DefinitionFailure(`must be ${expected}, received ${describeType(value)}`);
}

export function flag(value: unknown): boolean {
  if (typeof value !== 'boolean') throw wrongForm('a boolean', value);
  return value;
}

export function text(value: unknown): string {
  if (typeof value !== 'string') throw wrongForm('a string', value);
  return value;
}

export function callable(value: unknown): Callable {
  if (!isCallable(value)) throw wrongForm('a function', value);
  return value;
}

export function count(value: unknown): number {
  if (typeof value !== 'number') throw wrongForm('a whole number from 0', value);
  if (!Number.isInteger(value) || value < 0) {
    throw new DefinitionFailure(`must be a whole number from 0, received ${value}`);
  }
  return value;
}

export function oneOf<const Word extends string>(words: readonly Word[]): Form<Word> {
  return (value) => {
    const word = words.find((known) => known === value);
    if (word !== undefined) return word;
    const expected = listOf(words.map(quote));
    if (typeof value !== 'string') throw wrongForm(expected, value);
    throw new DefinitionFailure(
      `must be ${expected}, received ${quote(value)}${suggestion(value, words)}`,
    );
  };
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return isObject(value);
}

export type Read<Forms> = {
  -readonly [Key in keyof Forms]?: Forms[Key] extends Form<infer Value> ? Value : never;
};

/** Reads each member once. One that is `undefined` is absent; an unknown one is a mistake. */
export function readRecord<Forms extends Record<string, Form<unknown>>>(
  record: unknown,
  forms: Forms,
  noun: 'option' | 'setting',
): Read<Forms> {
  if (!isRecord(record)) {
    throw new DefinitionFailure(`must be an object of ${noun}s, received ${describeType(record)}`);
  }
  for (const key of Object.keys(record)) {
    if (Object.hasOwn(forms, key)) continue;
    throw new DefinitionFailure(
      `has an unknown ${noun} ${quote(key)}${suggestion(key, Object.keys(forms))}`,
    );
  }
  const read: Record<string, unknown> = {};
  for (const [key, form] of Object.entries(forms)) {
    // Inherited members count, but not one that something has put on every object.
    const value = key in Object.prototype && !Object.hasOwn(record, key) ? undefined : record[key];
    if (value !== undefined) read[key] = within([key], () => form(value));
  }
  return read as Read<Forms>;
}
