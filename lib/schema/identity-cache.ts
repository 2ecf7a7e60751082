import type { Check } from './check';

interface Entry {
  readonly cache: IdentityCache;
  readonly check: Check;
}

/** A constructor that answers with `object`, so that a subclass's private fields are put on that. */
const Adopter = function (object: object) {
  return object;
} as unknown as new (object: object) => object;

/**
 * A private field on a schema. No program can see it, and it goes when the schema does, as an entry
 * of a `WeakMap` would. But adding that entry costs more than reading a small schema, which a
 * schema written inline would pay at every call.
 */
class Note extends Adopter {
  readonly #entry: Entry;

  constructor(schema: object, entry: Entry) {
    super(schema);
    this.#entry = entry;
  }

  static entryOn(schema: object): Entry | undefined {
    return #entry in schema ? schema.#entry : undefined;
  }
}

/** Checks by the identity of their schemas, for as long as those live. */
export class IdentityCache {
  /** For a schema that cannot take a note. */
  #others: WeakMap<object, Check> | undefined;

  get(schema: object): Check | undefined {
    const entry = Note.entryOn(schema);
    return entry?.cache === this ? entry.check : this.#others?.get(schema);
  }

  set(schema: object, check: Check): void {
    try {
      new Note(schema, { cache: this, check });
    } catch {
      // It has the note of another cache, or the engine adds no private field to a frozen object.
      (this.#others ??= new WeakMap()).set(schema, check);
    }
  }
}
