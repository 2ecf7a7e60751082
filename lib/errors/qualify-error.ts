import { dataProperty } from '../support/reflection';
import { isObject } from '../support/values';
import { type Blame, blameFor, type ErrorCode } from './codes';
import type { Issue } from './issue';

export interface ErrorDetails {
  code?: ErrorCode;
  blame?: Blame;
  functionName?: string;
  errors?: Issue[];
  index?: number;
  reason?: string;
  wrapper?: object;
  cause?: unknown;
}

/**
 * A broken contract. Branch on `code` and `blame`; the wording of `message` may change.
 *
 * @example
 * if (error instanceof QualifyError && error.blame === 'caller' && error.wrapper === placeOrder)
 *   response.statusCode = 400;
 */
export class QualifyError extends TypeError {
  /** The kind of failure. */
  code: ErrorCode;
  /** Whose fault it is. */
  blame: Blame;
  /** The wrapper's name, or `''` where there is none. */
  functionName: string;
  /** What is wrong with the value, where a schema failed. */
  errors: Issue[];
  /** The slot, from 0, where one argument is at fault. */
  declare index?: number;
  /** The message without the function and the place. A text of yours is here exactly as written. */
  reason: string;
  /** The wrapper that failed. It is not enumerable. */
  declare readonly wrapper?: object;

  constructor(message?: string, details: ErrorDetails = {}) {
    super(message, 'cause' in details ? { cause: details.cause } : undefined);
    this.code = details.code ?? 'ERR_QUALIFY_ARGUMENT';
    this.blame = details.blame ?? blameFor(this.code);
    this.functionName = details.functionName ?? '';
    this.errors = details.errors ?? [];
    if (details.index !== undefined) this.index = details.index;
    this.reason = details.reason ?? this.message;
    if (details.wrapper) Object.defineProperty(this, 'wrapper', { value: details.wrapper });
  }

  /** What `JSON.stringify` shows: the name, the message and the fields. */
  toJSON(): object {
    return Object.assign({ name: this.name, message: this.message }, this);
  }
}

/** The name of each of qualify's own error classes, which another installed copy's has too. */
const classNames = new WeakMap<object, string>();

function isOfClassNamed(value: object, name: string): boolean {
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (prototype === null) return false;
  return dataProperty(prototype, 'name') === name || isOfClassNamed(prototype, name);
}

Object.defineProperty(QualifyError, Symbol.hasInstance, {
  value(this: object, value: unknown): boolean {
    if (Function.prototype[Symbol.hasInstance].call(this, value)) return true;
    const name = classNames.get(this);
    if (name === undefined || !isObject(value) || !isOfClassNamed(value, name)) return false;
    return String(dataProperty(value, 'code')).startsWith('ERR_QUALIFY_');
  },
});

/** Names an error class on its prototype, where a minifier cannot change it. */
export function nameErrorClass(errorClass: { prototype: object }, name: string): void {
  const descriptor = { value: name, writable: true, configurable: true };
  Object.defineProperty(errorClass.prototype, 'name', descriptor);
  classNames.set(errorClass, name);
}

nameErrorClass(QualifyError, 'QualifyError');
