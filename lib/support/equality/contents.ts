import { valueIn } from '../collections';
import { isStackOverflow, TooDeep } from '../depth';
import { isBuiltInPrototype } from '../reflection';
import { isPlainObject } from '../values';

type Entry = readonly [key: unknown, value: unknown];

/** All that counts when an object is compared. Two objects are equal when these are. */
export interface Contents {
  /** The name of a built-in kind, which holds across realms, or else the prototype. */
  readonly kind: string | object;
  /** Parts whose order counts. */
  readonly items: ArrayLike<unknown>;
  /** Parts whose order does not. */
  readonly entries: readonly Entry[];
  /** For an instance, the public getters of its class, which show its private fields. */
  readonly getters?: readonly string[];
}

const NONE = [] as const;
const KINDS_THAT_PRINT = new Set(['Error', 'Number', 'String', 'Boolean', 'BigInt']);

function fieldsOf(value: object): Entry[] {
  return Object.entries(value).filter((entry) => entry[1] !== undefined);
}

function tagOf(value: object): string {
  // A subclass may have a tag of its own.
  if (value instanceof Map) return 'Map';
  if (value instanceof Set) return 'Set';
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

/** What an instance's class says that it stands for, which is how a URL shows its private state. */
function primitivesOf(value: object, prototype: object): unknown[] {
  const ask = (name: string): unknown => {
    const method: unknown = Reflect.get(prototype, name);
    try {
      return Reflect.apply(method as () => unknown, value, []);
    } catch {
      // Some classes forbid `valueOf`, so that `<` cannot be used on them.
      return value;
    }
  };
  const uninformative = Object.prototype.toString.call(value);
  return [ask('valueOf'), ask('toString')].filter(
    (answer) => Object(answer) !== answer && answer !== uninformative,
  );
}

const gettersByPrototype = new WeakMap<object, readonly string[]>();

/** The getters of a class and of those that it extends, up to one of JavaScript's own. */
function gettersOf(prototype: object | null): readonly string[] {
  if (!prototype || isBuiltInPrototype(prototype)) return NONE;
  return valueIn(gettersByPrototype, prototype, () => {
    const own = Object.entries(Object.getOwnPropertyDescriptors(prototype));
    const inherited = gettersOf(Reflect.getPrototypeOf(prototype));
    return [...own.flatMap(([key, member]) => (member.get ? [key] : [])), ...inherited];
  });
}

const THREW = Symbol('threw');

/** A getter that throws, as for a state that the object is not in, has that as its answer. */
export function readGetter(value: object, key: string): unknown {
  try {
    return Reflect.get(value, key);
  } catch (thrown) {
    rethrowIfTooDeep(thrown);
    return THREW;
  }
}

function instanceContents(value: object, tag: string): Contents | undefined {
  const prototype = Object.getPrototypeOf(value) as object;
  const items = primitivesOf(value, prototype);
  const entries = fieldsOf(value);
  if (items.length === 0 && entries.length === 0) return undefined;
  const kind = KINDS_THAT_PRINT.has(tag) ? tag : prototype;
  return { kind, items, entries, getters: gettersOf(prototype) };
}

function read(value: object): Contents | undefined {
  if (Array.isArray(value)) return { kind: 'Array', items: value.slice(), entries: NONE };
  if (isPlainObject(value)) return { kind: 'Object', items: NONE, entries: fieldsOf(value) };
  const kind = tagOf(value);
  if (ArrayBuffer.isView(value)) {
    const items =
      'length' in value ? value : new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
    return { kind, items: items as Uint8Array, entries: NONE };
  }
  switch (kind) {
    case 'ArrayBuffer':
    case 'SharedArrayBuffer':
      return { kind, items: new Uint8Array(value as ArrayBuffer), entries: NONE };
    case 'Date':
      return { kind, items: [(value as Date).getTime()], entries: NONE };
    case 'RegExp':
      return { kind, items: [(value as RegExp).source, (value as RegExp).flags], entries: NONE };
    case 'Map':
    case 'Set':
      return { kind, items: NONE, entries: [...(value as Set<unknown>).entries()] };
    default:
      return instanceContents(value, kind);
  }
}

/** An exhausted stack says nothing about the object that was being read, so it is no verdict. */
export function rethrowIfTooDeep(thrown: unknown): void {
  if (thrown instanceof TooDeep) throw thrown;
  if (isStackOverflow(thrown)) throw new TooDeep();
}

/**
 * Absent for an object that is equal to itself alone: one that shows nothing of its state, such as
 * a promise, or one that throws when it is read.
 */
export function contentsOf(value: object): Contents | undefined {
  try {
    return read(value);
  } catch (thrown) {
    rethrowIfTooDeep(thrown);
    return undefined;
  }
}
