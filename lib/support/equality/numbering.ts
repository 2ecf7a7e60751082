import { MAX_LEVELS, TooDeep } from '../depth';
import { type Contents, contentsOf, readGetter } from './contents';
import { LargeMap } from './large-map';

// V8 hashes a string of more than 16,383 characters by its length alone, so a map of such strings
// takes quadratic time. Longer text is numbered piece by piece.
const MAX_KEY_LENGTH = 8192;

const BEING_READ = -1;

/** How far down two values that lead to a cycle are compared. */
const LEVELS_BESIDE_A_CYCLE = 16;

/** A getter may make a new instance each time, as `get inverse()` does, and so on without end. */
const MAX_GETTERS_IN_A_ROW = 2;

/**
 * Gives equal values the same number, and different values different numbers. Each object is read
 * once, however often it is shared.
 *
 * A value that leads to a cycle gets a negative number, which stands for its top levels alone.
 * Two such values differ when their numbers do; when they do not, nothing is known.
 */
export class Numbering {
  readonly #byIdentity = new LargeMap<unknown>();
  readonly #byDescription = new LargeMap<string>();
  readonly #objects = new LargeMap<object>();
  /** The last long text of each length, so that one which many objects share is read once. */
  #longTexts: Map<number, { text: string; number: number }> | undefined;
  /** For each count of levels, the numbers of the objects that lead to a cycle. */
  readonly #unrolled: Map<unknown, number>[] = [];
  #behindGetters: Numbering | undefined;
  #last = 0;

  constructor(private readonly gettersLeft = MAX_GETTERS_IN_A_ROW) {}

  /** @param level How many objects hold the value. */
  numberOf(value: unknown, level: number): number {
    return this.#unroll(value, level, LEVELS_BESIDE_A_CYCLE);
  }

  #unroll(value: unknown, level: number, levels: number): number {
    const rough = this.#ofValue(value, level);
    if (rough > 0 || levels === 0) return rough;
    const known = (this.#unrolled[levels] ??= new Map());
    const contents = !known.has(value) && contentsOf(value as object);
    if (contents) {
      const name = (part: unknown): string => `#${this.#unroll(part, level + 1, levels - 1)}`;
      known.set(value, -this.#ofParts(value as object, contents, level + 1, name));
    }
    return known.get(value) ?? rough;
  }

  /** Here the number of a value that leads to a cycle stands only for its parts that do not. */
  #ofValue(value: unknown, level: number): number {
    if (typeof value === 'object' && value !== null) return this.#ofObject(value, level);
    if (typeof value === 'string' && value.length > MAX_KEY_LENGTH) return this.#ofLongText(value);
    // V8 hashes a bigint by its lowest 64 bits alone.
    if (typeof value === 'bigint')
      return this.#describe(`n${this.#ofValue(value.toString(16), 0)}`);
    return this.#numberIn(this.#byIdentity, value);
  }

  #numberIn<Key>(known: LargeMap<Key>, key: Key): number {
    const number = known.get(key);
    if (number !== undefined) return number;
    known.set(key, ++this.#last);
    return this.#last;
  }

  #describe(description: string): number {
    return this.#numberIn(this.#byDescription, description);
  }

  #ofLongText(text: string): number {
    const last = (this.#longTexts ??= new Map<number, never>()).get(text.length);
    if (last?.text === text) return last.number;
    let number = 0;
    for (let start = 0; start < text.length; start += MAX_KEY_LENGTH) {
      number = this.#describe(`"${number}"${text.slice(start, start + MAX_KEY_LENGTH)}`);
    }
    this.#longTexts.set(text.length, { text, number });
    return number;
  }

  #ofObject(value: object, level: number): number {
    const known = this.#objects.get(value);
    if (known !== undefined) return known;
    if (level > MAX_LEVELS) throw new TooDeep();
    this.#objects.set(value, BEING_READ);
    const contents = contentsOf(value);
    let sign = 1;
    const name = (part: unknown): string => {
      if (typeof part === 'number') return String(part);
      const number = this.#ofValue(part, level + 1);
      if (number > 0) return `#${number}`;
      sign = -1;
      return 'cycle';
    };
    const number = contents ? this.#ofParts(value, contents, level + 1, name) : ++this.#last;
    this.#objects.set(value, sign * number);
    return sign * number;
  }

  #ofParts(
    value: object,
    contents: Contents,
    level: number,
    name: (part: unknown) => string,
  ): number {
    const { kind, items, entries, getters } = contents;
    let description = `${this.#numberIn(this.#byIdentity, kind)}(`;
    const add = (text: string): void => {
      if (description.length > MAX_KEY_LENGTH) description = `${this.#describe(description)}+`;
      description += `${text},`;
    };
    for (let index = 0; index < items.length; index++) add(name(items[index]));
    const pairs: string[] = [];
    for (const entry of entries) pairs.push(`${name(entry[0])}:${name(entry[1])}`);
    pairs.sort().forEach(add);
    for (const key of (this.gettersLeft > 0 && getters) || []) {
      this.#behindGetters ??= new Numbering(this.gettersLeft - 1);
      add(`get ${this.#behindGetters.numberOf(readGetter(value, key), level)}`);
    }
    return this.#describe(description);
  }
}
