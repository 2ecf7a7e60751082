import { QualifyError } from '../../errors/qualify-error';
import { type Entry, errorAt } from '../../errors/stack';
import { asText } from './show-schema';

/** A copy of a failure with 0.0.5's message. Programs read its text, which starts `TypeError:`. */
export function reworded(error: QualifyError, message: string, entry: Entry): QualifyError {
  return errorAt(entry, () =>
    Object.defineProperty(new QualifyError(message, error), 'name', {
      value: 'TypeError',
      writable: true,
      configurable: true,
    }),
  );
}

/** What a callback gets in place of an error. */
export function asCallbackText(thrown: unknown): string {
  const { stack } = Object(thrown) as { stack?: unknown };
  return `${asText(thrown)}\n====== stack ======\n${asText(stack)}\n`;
}
