import { NoteOn, tryNoting } from '../../support/notes';
import type { Watch } from './watch';

/** A kind of note, which leads from an object to its watch. */
export interface NoteKind {
  new (object: object, watch: Watch): object;
  watchOn(object: object): Watch | undefined;
}

class Note extends NoteOn {
  readonly #watch: Watch;

  constructor(object: object, watch: Watch) {
    super(object);
    this.#watch = watch;
  }

  static watchOn(object: object): Watch | undefined {
    return #watch in object ? object.#watch : undefined;
  }
}

/** For an object that cannot take a note. */
const others = new WeakMap<object, Watch>();

export function noteWatch(object: object, watch: Watch): void {
  if (!tryNoting(Note, object, watch)) others.set(object, watch);
}

export function notedWatch(object: object): Watch | undefined {
  return Note.watchOn(object) ?? others.get(object);
}
