type Predicate = (value: unknown) => unknown;

/** The same predicate under a name, which is how messages know it. */
export function withName(predicate: Predicate, name: string): Predicate {
  return Object.defineProperty((value: unknown) => predicate(value), 'name', { value: name });
}
