import { dataProperty, sourceOf as ownSourceOf } from '../support/reflection';
import { type Callable, isCallable } from '../support/values';
import type { ContractHandle, Wrapping } from './wrapping';

export type Mode = 'basic' | 'async' | 'promise' | 'dual';

/**
 * Under this key a wrapper has the `lookUp` of the copy of qualify that made it, so that every
 * installed copy knows it. A function that has only copied a wrapper's properties stays unknown.
 */
export const LOOK_UP = Symbol.for('qualify.wrapping.v1');

const wrappings = new WeakMap<Callable, Wrapping>();

function lookUp(wrapper: Callable): Wrapping | undefined {
  return wrappings.get(wrapper);
}

/** Makes `wrapper` known as one: its own source and kind say nothing about its body. */
export function noteWrapping(
  wrapper: Callable,
  mode: Mode,
  body: Callable,
  contract?: ContractHandle,
  members?: readonly Callable[],
): void {
  wrappings.set(wrapper, { mode, body, contract, members });
  Object.defineProperty(wrapper, LOOK_UP, { value: lookUp, configurable: true });
}

/** What a wrapper of any kind, from any copy of qualify, is made of. */
export function wrappingOf(value: unknown): Wrapping | undefined {
  if (!isCallable(value)) return undefined;
  const own = lookUp(value);
  if (own) return own;
  const lookUpInCopy = dataProperty(value, LOOK_UP);
  return isCallable(lookUpInCopy) ? (lookUpInCopy(value) as Wrapping | undefined) : undefined;
}

/** What a wrapper of any kind is wrapped around. */
export function bodyOf(wrapper: Callable): Callable | undefined {
  return wrappingOf(wrapper)?.body;
}

/** Whether `inner` is the body of `wrapper`, at any depth. */
export function wraps(wrapper: unknown, inner: unknown): boolean {
  const body = wrappingOf(wrapper)?.body;
  return body !== undefined && (body === inner || wraps(body, inner));
}

/** The function that the user wrote, under any wrappers. */
export function innermost(body: Callable): Callable {
  const inner = bodyOf(body);
  return inner ? innermost(inner) : body;
}

export function sourceOf(body: Callable): string {
  return ownSourceOf(innermost(body));
}

/** Whether it is an `async` function that is no generator, or a `'promise'` wrapper. */
export function alwaysReturnsPromise(body: Callable): boolean {
  const mode = wrappingOf(body)?.mode;
  return mode ? mode === 'promise' : Reflect.get(body, Symbol.toStringTag) === 'AsyncFunction';
}
