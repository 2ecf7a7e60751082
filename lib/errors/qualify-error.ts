import { type Blame, blameFor, type ErrorCode } from './codes';
import type { Issue } from './issue';

export interface ErrorDetails {
  code?: ErrorCode;
  blame?: Blame;
  functionName?: string;
  errors?: Issue[];
  index?: number;
  cause?: unknown;
}

/**
 * A broken contract. Branch on `code` and `blame`; the wording of `message` may change.
 *
 * @example
 * if (error instanceof QualifyError && error.blame === 'caller') response.statusCode = 400;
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

  constructor(message?: string, details: ErrorDetails = {}) {
    super(message, 'cause' in details ? { cause: details.cause } : undefined);
    this.code = details.code ?? 'ERR_QUALIFY_ARGUMENT';
    this.blame = details.blame ?? blameFor(this.code);
    this.functionName = details.functionName ?? '';
    this.errors = details.errors ?? [];
    if (details.index !== undefined) this.index = details.index;
  }
}

/** Names an error class on its prototype, where a minifier cannot change it. */
export function nameErrorClass(errorClass: { prototype: object }, name: string): void {
  const descriptor = { value: name, writable: true, configurable: true };
  Object.defineProperty(errorClass.prototype, 'name', descriptor);
}

nameErrorClass(QualifyError, 'QualifyError');
