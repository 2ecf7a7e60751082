import { isPlainObject, isReference, isValidDate } from '../../support/values';

const remakers = new WeakMap<object, () => unknown>();

/** Notes how to get a value like this one, where it cannot be copied part by part. */
export function noteRemake<Value>(value: Value, remake: () => unknown): Value {
  if (isReference(value)) remakers.set(value, remake);
  return value;
}

/** A copy that a function under test may change, so that the counterexample stays as it was. */
export function copy(value: unknown): unknown {
  if (!isReference(value)) return value;
  const remake = remakers.get(value);
  if (remake) return remake();
  if (Array.isArray(value)) return value.map(copy);
  if (isPlainObject(value)) {
    // Spreading keeps a key named `__proto__` as a key, and assigning to it then does too.
    const copied = { ...value };
    for (const key of Object.keys(copied)) copied[key] = copy(copied[key]);
    return copied;
  }
  return isValidDate(value) ? new Date(value) : value;
}
