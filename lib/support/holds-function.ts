import { isPlainObject } from './values';

/** Whether there is a function, a getter too, anywhere in these plain objects and arrays. */
export function holdsFunction(value: unknown): boolean {
  if (typeof value !== 'object') return typeof value === 'function';
  const found = new Set<unknown>([value]);
  for (const holder of found) {
    if (typeof holder === 'function') return true;
    if (!Array.isArray(holder) && !isPlainObject(holder)) continue;
    for (const key of Object.keys(holder)) {
      const member: { get?: unknown; value?: unknown } | undefined =
        Object.getOwnPropertyDescriptor(holder, key);
      found.add(member?.get ?? member?.value);
    }
  }
  return false;
}
