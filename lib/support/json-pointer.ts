/** The keys of a JSON Pointer: `/a~1b/0` has `a/b` and `0`. */
export function keysOfPointer(pointer: string): string[] {
  const steps = pointer.split('/').slice(1);
  return steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** A key as one step of a JSON Pointer that stands in a URI's fragment. */
export function toFragmentStep(key: string): string {
  const escaped = key.replaceAll('~', '~0').replaceAll('/', '~1');
  // A lone surrogate cannot be encoded.
  return encodeURIComponent(escaped.replace(/[\ud800-\udfff]/gu, '\ufffd'));
}
