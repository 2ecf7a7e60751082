import { showValue } from '../../errors/describe-value';
import type { Callable } from '../../support/values';

/** A callback would take a falsy error for success. */
export function asCallbackError(thrown: unknown): unknown {
  if (thrown) return thrown;
  return new Error(`${showValue(thrown)} was thrown in place of an error`, { cause: thrown });
}

/**
 * Runs `work` after the wrapper has returned. It is a task of its own and no promise handler, so
 * that what a callback throws is an uncaught exception, as it is with Node's own callbacks.
 */
export function later(work: () => void): void {
  queueMicrotask(work);
}

export function failLater(callback: Callable, thrown: unknown): void {
  const error = asCallbackError(thrown);
  later(() => callback(error));
}
