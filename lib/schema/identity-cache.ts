import { NoteOn } from '../support/notes';
import type { Check } from './check';

interface Entry {
  readonly cache: IdentityCache;
  readonly check: Check;
}

/** A schema written inline gets one at every call, where a `WeakMap` would cost more than reading it. */
class Note extends NoteOn {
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
