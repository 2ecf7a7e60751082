import { NoteOn, tryNoting } from '../support/notes';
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
  /** For a schema that cannot take a note, or has that of another cache. */
  #others: WeakMap<object, Check> | undefined;

  get(schema: object): Check | undefined {
    const entry = Note.entryOn(schema);
    return entry?.cache === this ? entry.check : this.#others?.get(schema);
  }

  set(schema: object, check: Check): void {
    if (!tryNoting(Note, schema, { cache: this, check }))
      (this.#others ??= new WeakMap()).set(schema, check);
  }
}
