// V8's `Map` throws at twice this.
const MAX_ENTRIES = 2 ** 23;

/** A map to numbers that takes any number of keys. */
export class LargeMap<Key> {
  #newest = new Map<Key, number>();
  readonly #full: Map<Key, number>[] = [];
  readonly #mostEntries: number;

  constructor(mostEntries = MAX_ENTRIES) {
    this.#mostEntries = mostEntries;
  }

  get(key: Key): number | undefined {
    let found = this.#newest.get(key);
    for (let index = this.#full.length - 1; found === undefined && index >= 0; index--) {
      found = this.#full[index]?.get(key);
    }
    return found;
  }

  set(key: Key, value: number): void {
    if (this.#newest.size >= this.#mostEntries) {
      this.#full.push(this.#newest);
      this.#newest = new Map();
    }
    this.#newest.set(key, value);
  }
}
