/**
 * A constructor that answers with `object`, so that a subclass's private fields are put on that. No
 * program can see such a note, and it goes when the object does, as an entry of a `WeakMap` would,
 * at a small part of that entry's cost.
 *
 * Each kind of note is a class of its own: classes from one factory would share V8's type feedback.
 * An engine may refuse a note on a frozen object, so each needs a `WeakMap` to fall back on.
 */
export const NoteOn = function (object: object) {
  return object;
} as unknown as new (object: object) => object;

/** Returns whether the object took the note. It cannot take a second one of a kind. */
export function tryNoting<Target extends object, Value>(
  Kind: new (object: Target, value: Value) => object,
  object: Target,
  value: Value,
): boolean {
  try {
    new Kind(object, value);
    return true;
  } catch {
    return false;
  }
}
