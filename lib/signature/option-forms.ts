import { DefinitionFailure, within } from '../errors/definition-failure';
import { describeType } from '../errors/describe-value';
import { suggestion } from '../errors/suggestion';
import { listOf, quote } from '../errors/text';
import { type Callable, inheritingNothing, isCallable, isObject } from '../support/values';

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

/** @param noun What the array holds, for a message. */
export function arrayOf<Entry>(noun: string, form: Form<Entry>): Form<Entry[]> {
  return (value) => {
    if (!Array.isArray(value)) throw wrongForm(`an array of ${noun}`, value);
    return Array.from(value, (entry: unknown, index) => within([index], () => form(entry)));
  };
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return isObject(value);
}

export type Read<Forms> = {
  -readonly [Key in keyof Forms]?: Forms[Key] extends Form<infer Value> ? Value : never;
};

/** Whether an object has an option. Inherited ones count, but not one that every object has. */
export function hasOption(options: object, key: string): boolean {
  if (Object.hasOwn(options, key)) return true;
  const parent = Object.getPrototypeOf(options) as object | null;
  return parent !== null && !isObjectPrototype(parent) && hasOption(parent, key);
}

/** `Object.prototype` of any realm. */
function isObjectPrototype(value: object): boolean {
  if (value === Object.prototype) return true;
  return Object.getPrototypeOf(value) === null && Object.hasOwn(value, 'isPrototypeOf');
}

/** An option's value. One that the object does not seem to have is read too, for a proxy's sake. */
export function optionIn(options: object, key: string): unknown {
  return key in options && !hasOption(options, key) ? undefined : Reflect.get(options, key);
}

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
  const read: Record<string, unknown> = inheritingNothing();
  for (const key of Object.keys(forms)) {
    const value = optionIn(record, key);
    if (value !== undefined) read[key] = within([key], () => forms[key]?.(value));
  }
  return read as Read<Forms>;
}
