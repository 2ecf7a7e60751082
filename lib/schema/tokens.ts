import { DefinitionFailure } from '../errors/definition-failure';
import { holdsFunction } from '../support/holds-function';
import { isPlainObject, isRegExp, isValidDate } from '../support/values';
import { isStandardSchema } from './kind';
import { type Position, positionUnder } from './position';

/**
 * A schema written out as a flat list. Two schemas have the same tokens, by a `Map`'s equality,
 * only where they mean the same, and the schema can be built again from them.
 */
export type Tokens = readonly unknown[];

/** The tokens that give structure. Every other token is a key, or a value kept as it is. */
export const marks = {
  /** Keys and values follow, up to `end`. */
  object: Symbol('object'),
  /** The same, for an object in a default that has no prototype. */
  bare: Symbol('bare'),
  /** The number of items follows, and then the items. */
  array: Symbol('array'),
  end: Symbol('end'),
  /** The key that follows is not enumerable. */
  hidden: Symbol('hidden'),
  /** The number of an object or array that began earlier follows. */
  again: Symbol('again'),
  /** A source and flags follow. A literal makes a new `RegExp` each time it is evaluated. */
  pattern: Symbol('pattern'),
  /** A time follows. */
  date: Symbol('date'),
  negativeZero: Symbol('-0'),
} as const;

const TYPEBOX_KIND = Symbol.for('TypeBox.Kind');
const MAX_DEPTH = 1000;
const MAX_SEARCHED_LIST_LENGTH = 32;

/** Takes a schema's tokens, one by one. */
export interface TokenSink {
  push(token: unknown): void;
}

export function isCollection(value: unknown): boolean {
  return ArrayBuffer.isView(value) || [Map, Set, ArrayBuffer].some((kind) => value instanceof kind);
}

/** A constant that is a built-in collection could be changed later, so the snapshot has its own. */
function copyOfCollection(value: object): object {
  if (value instanceof Map) return new Map(value);
  if (value instanceof Set) return new Set(value);
  return structuredClone(value);
}

// A schema that is written inline comes through here at every call, so the common case is kept short.
class Tokeniser {
  readonly #sink: TokenSink;
  #top: object | undefined;
  /** Made at the second object, which many schemas lack. */
  #begun: object[] | undefined;
  /** Takes over from a search of `#begun`, which is quicker while that is short. */
  #numbers: Map<object, number> | undefined;

  constructor(sink: TokenSink) {
    this.#sink = sink;
  }

  write(value: unknown, position: Position, depth: number): void {
    if (typeof value !== 'object' || value === null) {
      this.#writeLeaf(value);
    } else if (Array.isArray(value)) {
      if (!this.#begin(value, marks.array, depth)) return;
      const { length } = value;
      this.#sink.push(length);
      for (let index = 0; index < length; index++) this.write(value[index], position, depth + 1);
    } else if (isPlainObject(value) && !isStandardSchema(value)) {
      const isBare = position === 'data' && Object.getPrototypeOf(value) === null;
      if (!this.#begin(value, isBare ? marks.bare : marks.object, depth)) return;
      this.#writeMembers(value, position, depth + 1);
      this.#sink.push(marks.end);
    } else if (position !== 'constant') {
      this.#sink.push(value);
    } else if (isValidDate(value)) {
      for (const token of [marks.date, value.getTime()]) this.#sink.push(token);
    } else {
      this.#sink.push(isCollection(value) ? copyOfCollection(value) : value);
    }
  }

  #writeLeaf(value: unknown): void {
    this.#sink.push(Object.is(value, -0) ? marks.negativeZero : value);
  }

  /** Returns false where the object was met before. */
  #begin(object: object, mark: symbol, depth: number): boolean {
    if (depth > MAX_DEPTH)
      throw new DefinitionFailure(`is nested more than ${MAX_DEPTH} levels deep`);
    const number = this.#numberOf(object);
    this.#sink.push(number === -1 ? mark : marks.again);
    if (number !== -1) this.#sink.push(number);
    return number === -1;
  }

  /** The number of an object that began earlier. A new one gets the next, and the answer is -1. */
  #numberOf(object: object): number {
    if (!this.#top) {
      this.#top = object;
      return -1;
    }
    const begun = (this.#begun ??= [this.#top]);
    const number = this.#numbers ? (this.#numbers.get(object) ?? -1) : begun.indexOf(object);
    if (number !== -1) return number;
    this.#numbers?.set(object, begun.length);
    if (begun.push(object) === MAX_SEARCHED_LIST_LENGTH) {
      this.#numbers = new Map(begun.map((earlier, index) => [earlier, index]));
    }
    return -1;
  }

  #writeMembers(object: Record<PropertyKey, unknown>, position: Position, depth: number): void {
    let written = 0;
    for (const key in object) {
      // V8 knows the answer to this form of the question inside `for…in`, unlike `Object.hasOwn`.
      if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
      this.#writeMember(key, object[key], position, depth);
      written++;
    }
    if (position === 'data') this.#writeHiddenMembers(object, position, depth);
    // Listing an object's symbols costs more than all the rest, and only TypeBox's have a meaning.
    if (position !== 'schema') return;
    if (object[TYPEBOX_KIND] !== undefined || Object.getOwnPropertyNames(object).length > written) {
      this.#writeHiddenMembers(object, position, depth);
    }
  }

  #writeHiddenMembers(
    object: Record<PropertyKey, unknown>,
    position: Position,
    depth: number,
  ): void {
    for (const key of Reflect.ownKeys(object)) {
      if (position === 'schema' && typeof key === 'string' && !key.startsWith('~')) continue;
      const isEnumerable = Object.prototype.propertyIsEnumerable.call(object, key);
      if (!isEnumerable) this.#sink.push(marks.hidden);
      if (!isEnumerable || typeof key === 'symbol') {
        this.#writeMember(key, object[key], position, depth);
      }
    }
  }

  #writeMember(key: PropertyKey, value: unknown, position: Position, depth: number): void {
    this.#sink.push(key);
    if (typeof value === 'object') this.#writeUnder(key, value, position, depth);
    else this.#writeLeaf(value);
  }

  #writeUnder(key: PropertyKey, value: unknown, position: Position, depth: number): void {
    const keyword = position === 'schema' ? key : undefined;
    if (keyword === 'signature' || (keyword === 'default' && holdsFunction(value))) {
      this.#sink.push(value);
    } else if (keyword === 'pattern' && isRegExp(value)) {
      for (const token of [marks.pattern, value.source, value.flags]) this.#sink.push(token);
    } else {
      this.write(value, positionUnder(position, key), depth);
    }
  }
}

/** Reads each member of the schema once. */
export function writeTokens(schema: unknown, sink: TokenSink): void {
  new Tokeniser(sink).write(schema, 'schema', 0);
}
