// A small library with no argument code of its own: callbacks and promises, a shorthand, and its
// own errors. Every export has a declared type, so it compiles under `isolatedDeclarations`.
import { instance } from 'qualify/strict';

export class CacheError extends Error {
  override name = 'CacheError';
}

export interface SetOptions {
  /** Seconds until the entry expires. Left out, it never does. */
  ttl?: number;
  /** `false` keeps an entry that is already there. */
  replace?: boolean;
}

export type Reply<Value> = (error: Error | null, value: Value) => void;

export interface SetText {
  /** Stores a text, and tells whether it did. A number stands for `{ ttl }`. */
  (key: string, text: string, options?: SetOptions | number): Promise<boolean>;
  (key: string, text: string, callback: Reply<boolean>): void;
  (key: string, text: string, options: SetOptions | number, callback: Reply<boolean>): void;
}

export interface GetText {
  /** The text under a key, or `null`. */
  (key: string): Promise<string | null>;
  (key: string, callback: Reply<string | null>): void;
}

const { create, schema } = instance({ makeError: (failure) => new CacheError(failure.reason) });

const KEY = schema({ type: 'string', minLength: 1, errorMessage: 'A key must be a word' });

const SET_OPTIONS = schema({
  type: 'object',
  default: {},
  shorthand: 'ttl',
  additionalProperties: false,
  properties: {
    ttl: {
      type: ['number', 'infinity'],
      exclusiveMinimum: 0,
      default: Infinity,
      errorMessage: (ttl) => `An entry cannot live for ${String(ttl)} seconds`,
    },
    replace: { type: 'boolean', default: true },
  },
});

const entries = new Map<string, { text: string; expiresAt: number }>();

function textOf(key: string): string | null {
  const entry = entries.get(key);
  return entry && entry.expiresAt > Date.now() ? entry.text : null;
}

export const set: SetText = create(
  { type: 'async', promisify: true, validate: [KEY, 'string', SET_OPTIONS], returns: 'boolean' },
  function set(key, text, { ttl, replace }, callback) {
    const isStored = replace || textOf(key) === null;
    if (isStored) entries.set(key, { text, expiresAt: Date.now() + ttl * 1000 });
    setImmediate(() => callback(null, isStored));
  },
);

export const get: GetText = create(
  { type: 'async', promisify: true, validate: [KEY], returns: 'string|null' },
  function get(key, callback) {
    setImmediate(() => callback(null, textOf(key)));
  },
);

async function main() {
  const show = (error: unknown) => console.log(String(error));
  console.log('stored:', await set('greeting', 'hello', 60));
  console.log('replaced:', await set('greeting', 'bye', { replace: false }));
  await set('greeting', 'bye', -1).catch(show);
  get('greeting', (error, text) => {
    console.log('called back:', error ?? text);
    get('', show);
  });
}

main();
