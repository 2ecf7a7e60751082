import { Mistake } from '../errors/mistake';
import { holdsFunction } from './holds-function';
import { isStandardSchema } from './kind';
import { type Position, positionUnder } from './position';
import { isPlainObject, isRegExp } from './value-types';

/**
 * A schema written out as a flat list. Two schemas have the same tokens, by a `Map`'s equality,
 * only where they mean the same, and the schema can be built again from them.
 */
export type Tokens = readonly unknown[];

/** The tokens that give structure. Every other token is a key, or a value kept as it is. */
export const marks = {
  /** Keys and values follow, up to `end`. */
  object: Symbol('object'),
  /** Items follow, up to `end`. */
  array: Symbol('array'),
  end: Symbol('end'),
  /** The key that follows is not enumerable. */
  hidden: Symbol('hidden'),
  /** The number of an object or array that began earlier follows. */
  again: Symbol('again'),
  /** A source and flags follow. A literal makes a new `RegExp` each time it is evaluated. */
  pattern: Symbol('pattern'),
  negativeZero: Symbol('-0'),
} as const;

const TYPEBOX_KIND = Symbol.for('TypeBox.Kind');
const DEEPEST = 1000;
const LONGEST_SEARCHED_LIST = 32;

class Writer {
  readonly tokens: unknown[] = [];
  readonly #begun: object[] = [];
  /** Takes over from a search of `#begun`, which is quicker while that is short. */
  #numbers: Map<object, number> | undefined;

  write(value: unknown, position: Position, depth: number): void {
    if (typeof value !== 'object' || value === null) {
      this.tokens.push(Object.is(value, -0) ? marks.negativeZero : value);
    } else if (Array.isArray(value)) {
      if (!this.#begin(value, marks.array, depth)) return;
      for (const item of value) this.write(item, position, depth + 1);
      this.tokens.push(marks.end);
    } else if (isPlainObject(value) && !isStandardSchema(value)) {
      if (!this.#begin(value, marks.object, depth)) return;
      this.#writeMembers(value, position, depth + 1);
      this.tokens.push(marks.end);
    } else {
      this.tokens.push(value);
    }
  }

  /** Returns false where the object was met before. */
  #begin(object: object, mark: symbol, depth: number): boolean {
    if (depth > DEEPEST) throw new Mistake(`is nested more than ${DEEPEST} levels deep`);
    const number = this.#numbers ? (this.#numbers.get(object) ?? -1) : this.#begun.indexOf(object);
    if (number !== -1) {
      this.tokens.push(marks.again, number);
      return false;
    }
    this.#numbers?.set(object, this.#begun.length);
    if (this.#begun.push(object) === LONGEST_SEARCHED_LIST) {
      this.#numbers = new Map(this.#begun.map((begun, index) => [begun, index]));
    }
    this.tokens.push(mark);
    return true;
  }

  #writeMembers(object: Record<PropertyKey, unknown>, position: Position, depth: number): void {
    let written = 0;
    for (const key in object) {
      // V8 knows the answer to this form of the question inside `for…in`, unlike `Object.hasOwn`.
      if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
      this.#writeMember(key, object[key], position, depth);
      written++;
    }
    // Listing an object's symbols costs more than all the rest, and only TypeBox's have a meaning.
    if (position !== 'schema') return;
    if (object[TYPEBOX_KIND] !== undefined || Object.getOwnPropertyNames(object).length > written) {
      this.#writeHiddenMembers(object, depth);
    }
  }

  #writeHiddenMembers(object: Record<PropertyKey, unknown>, depth: number): void {
    for (const key of Reflect.ownKeys(object)) {
      if (typeof key === 'string' && !key.startsWith('~')) continue;
      const isEnumerable = Object.prototype.propertyIsEnumerable.call(object, key);
      if (!isEnumerable) this.tokens.push(marks.hidden);
      if (!isEnumerable || typeof key === 'symbol') {
        this.#writeMember(key, object[key], 'schema', depth);
      }
    }
  }

  #writeMember(key: PropertyKey, value: unknown, position: Position, depth: number): void {
    this.tokens.push(key);
    const keyword = position === 'schema' ? key : undefined;
    if (keyword === 'signature' || (keyword === 'default' && holdsFunction(value))) {
      this.tokens.push(value);
    } else if (keyword === 'pattern' && isRegExp(value)) {
      this.tokens.push(marks.pattern, value.source, value.flags);
    } else {
      this.write(value, positionUnder(position, key), depth);
    }
  }
}

/** Reads each member of the schema once. */
export function tokensOf(schema: unknown): Tokens {
  const writer = new Writer();
  writer.write(schema, 'schema', 0);
  return writer.tokens;
}
