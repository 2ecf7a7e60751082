import { classNameOn, nameOf } from '../support/reflection';
import { timeOf } from '../support/values';
import { printable, quote, withArticle } from './text';

// Nothing here may run a value's code: no getter, no `toString`, no `Symbol.toStringTag`. A proxy
// cannot be told from its target, so its traps may run, and what they throw is contained.

const MAX_ENTRIES_SHOWN = 5;

function classNameOf(value: object): string {
  const prototype = Reflect.getPrototypeOf(value);
  return typeof prototype === 'object' && prototype ? classNameOn(prototype) : '';
}

function describeObject(value: object): string {
  if (Array.isArray(value)) return 'an array';
  const className = classNameOf(value);
  if (className === '' || className === 'Object') return 'an object';
  if (className === 'RegExp') return 'a regular expression';
  const time = className === 'Date' ? timeOf(value) : undefined;
  if (time !== undefined) return Number.isNaN(time) ? 'an invalid date' : 'a date';
  return `an instance of ${printable(className)}`;
}

/** What kind of thing a value is, without its content: "a string", "NaN", "an instance of URL". */
export function describeType(value: unknown): string {
  if (value === undefined || value === null) return String(value);
  if (typeof value === 'number' && !Number.isFinite(value)) return String(value);
  if (typeof value !== 'object') return withArticle(typeof value);
  try {
    return describeObject(value);
  } catch {
    return 'an object';
  }
}

function showEntry(holder: object, key: string | number, depth: number): string {
  const descriptor = Object.getOwnPropertyDescriptor(holder, key);
  return descriptor?.get ? '[getter]' : show(descriptor?.value, depth);
}

function showObject(value: object, depth: number): string {
  const time = classNameOf(value) === 'Date' ? timeOf(value) : undefined;
  if (time !== undefined) return Number.isNaN(time) ? 'Invalid Date' : new Date(time).toISOString();
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    if (depth === 0 || !Array.isArray(value)) return '[…]';
    const length = Math.min(value.length, MAX_ENTRIES_SHOWN);
    const items = Array.from({ length }, (_, index) => showEntry(value, index, depth - 1));
    return `[${items.join(', ')}${value.length > length ? ', …' : ''}]`;
  }
  if (depth === 0) return '{…}';
  const keys = Object.keys(value);
  const entries = keys
    .slice(0, MAX_ENTRIES_SHOWN)
    .map((key) => `${quote(key)}: ${showEntry(value, key, depth - 1)}`);
  return `{${entries.join(', ')}${keys.length > entries.length ? ', …' : ''}}`;
}

function show(value: unknown, depth: number): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'bigint') return `${printable(String(value))}n`;
  try {
    if (typeof value === 'function') return `function ${printable(nameOf(value))}`.trim();
    if (typeof value === 'object' && value !== null) return showObject(value, depth);
  } catch {
    return '{…}';
  }
  return printable(String(value));
}

/** A value's content, escaped and cut short: `"5"`, `10n`, `{"port": 80}`. */
export function showValue(value: unknown): string {
  return show(value, 1);
}
