export function isThenable(value: unknown): value is PromiseLike<unknown> {
  if (typeof value !== 'object' && typeof value !== 'function') return false;
  return typeof (value as { then?: unknown } | null)?.then === 'function';
}

/** A promise of the engine's own, from any realm. Nothing of any other thenable is called. */
export function isNativePromise(value: unknown): value is Promise<unknown> {
  if (typeof value !== 'object' || value === null) return false;
  if (value instanceof Promise) return true;
  // Libraries borrow the tag, so another realm's promise is known by its built-in `then` too.
  if ((value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag] !== 'Promise') return false;
  const { then } = value as { then?: unknown };
  return typeof then === 'function' && Function.toString.call(then).includes('[native code]');
}

/** For a promise that nobody will await, whose failure is reported some other way. */
export function markHandled(promise: unknown): void {
  if (isNativePromise(promise)) promise.then(undefined, () => undefined);
}
