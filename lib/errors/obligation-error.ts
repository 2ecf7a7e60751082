import { type ErrorDetails, nameErrorClass, QualifyError } from './qualify-error';
import { errorAt } from './stack';

/** What `obligate` throws: a `QualifyError` with the code `ERR_QUALIFY_OBLIGATION`. */
export type ObligationError = QualifyError;

export interface ObligationErrorConstructor {
  new (message?: string, details?: ErrorDetails): ObligationError;
  (message?: string, details?: ErrorDetails): ObligationError;
  readonly prototype: ObligationError;
}

// A function and not a class, since it has to work without `new`.
function construct(message?: string, details?: ErrorDetails): ObligationError {
  const target = (new.target as typeof construct | undefined) ?? construct;
  const parameters = [message, { ...details, code: 'ERR_QUALIFY_OBLIGATION' }];
  return errorAt(target, () => Reflect.construct(QualifyError, parameters, target) as QualifyError);
}

Object.setPrototypeOf(construct, QualifyError);
Object.setPrototypeOf(construct.prototype, QualifyError.prototype);
Object.defineProperty(construct, 'name', { value: 'ObligationError' });
nameErrorClass(construct, 'ObligationError');

/**
 * What `obligate` throws. It works with or without `new`.
 *
 * @example
 * throw ObligationError('the order has no lines');
 */
export const ObligationError = construct as ObligationErrorConstructor;
