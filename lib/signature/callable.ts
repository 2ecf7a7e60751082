import type { Callable } from '../support/values';

export type Mode = 'basic' | 'async' | 'promise' | 'dual';

/** What a wrapper is made of. A union's body is its member with the most parameters. */
interface Wrapping {
  readonly mode: Mode;
  readonly body: Callable;
}

const wrappings = new WeakMap<Callable, Wrapping>();

/** Lets a wrapper be wrapped again: its own source and kind say nothing about its body. */
export function noteWrapping(wrapper: Callable, wrapping: Wrapping): void {
  wrappings.set(wrapper, wrapping);
}

/** What a wrapper of any kind is wrapped around. */
export function bodyOf(wrapper: Callable): Callable | undefined {
  return wrappings.get(wrapper)?.body;
}

/** The function that the user wrote, under any wrappers. */
export function innermost(body: Callable): Callable {
  const inner = bodyOf(body);
  return inner ? innermost(inner) : body;
}

export function sourceOf(body: Callable): string {
  return Function.prototype.toString.call(innermost(body));
}

/** Whether it is an `async` function that is no generator, or a `'promise'` wrapper. */
export function alwaysReturnsPromise(body: Callable): boolean {
  const mode = wrappings.get(body)?.mode;
  return mode ? mode === 'promise' : Reflect.get(body, Symbol.toStringTag) === 'AsyncFunction';
}
