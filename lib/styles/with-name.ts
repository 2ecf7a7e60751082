type Predicate = (value: unknown) => unknown;

/** A copy of a predicate under the name that messages are to call it by. */
export function withName(predicate: Predicate, name: string): Predicate {
  return Object.defineProperty((value: unknown) => predicate(value), 'name', { value: name });
}
