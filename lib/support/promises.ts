import { type Callable, isCallable } from './values';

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

/** As `markHandled`, for a check's answer: any thenable there was meant to be awaited. */
export function abandon(answer: PromiseLike<unknown>): void {
  markHandled(Promise.resolve(answer));
}

function hasExtraMembers(original: object): boolean {
  // Own symbols do not count, since Node's `async_hooks` puts some on every promise.
  if (Object.getPrototypeOf(original) !== Promise.prototype) return true;
  return Object.getOwnPropertyNames(original).length > 0 || Symbol.asyncIterator in original;
}

/**
 * Gives `standIn` the members that the thenable `original` has beyond a native promise's, such as
 * `cancel` or `child`. They act on `original`, whatever state it keeps.
 */
export function withMembersOf<Value>(standIn: Promise<Value>, original: unknown): Promise<Value> {
  if (standIn === original || !isThenable(original) || !hasExtraMembers(original)) return standIn;
  const isExtra = (key: PropertyKey): boolean => !(key in Promise.prototype) && key in original;
  const onOriginal: ProxyHandler<Callable> = {
    apply(method, receiver: unknown, values: unknown[]) {
      // The caller may take the outcome from what this method gives, and never look at `standIn`.
      if (receiver === standIn) markHandled(standIn);
      return Reflect.apply(method, receiver === standIn ? original : receiver, values);
    },
  };
  const members = new Proxy(Object.create(Promise.prototype) as object, {
    has: (native, key) => key in native || key in original,
    get(native, key): unknown {
      const member: unknown = Reflect.get(isExtra(key) ? original : native, key);
      return isExtra(key) && isCallable(member) ? new Proxy(member, onOriginal) : member;
    },
    set: (native, key, value, receiver) =>
      isExtra(key) ? Reflect.set(original, key, value) : Reflect.set(native, key, value, receiver),
  });
  return Object.setPrototypeOf(standIn, members) as Promise<Value>;
}
