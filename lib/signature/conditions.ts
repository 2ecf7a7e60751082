import { DefinitionFailure, within } from '../errors/definition-failure';
import { cutShort } from '../errors/text';
import { nameOf } from '../support/reflection';
import { type Callable, isCallable, isGeneratorFunction } from '../support/values';
import { sourceOf } from './callable';
import { callable, isRecord, wrongForm } from './option-forms';

export interface Condition {
  readonly message: string;
  readonly holds: Callable;
}

const MAX_SOURCE_LENGTH = 100;

/** A condition with no message is known by its name, or else by its source. */
function messageFor(holds: Callable): string {
  const name = nameOf(holds);
  // A function written in place takes its name from the option.
  if (!['', 'pre', 'post'].includes(name)) return name;
  return cutShort(sourceOf(holds).replace(/\s+/g, ' '), MAX_SOURCE_LENGTH);
}

/** Reads `old`, or one condition. */
export function conditionFunction(value: unknown): Callable {
  if (!isGeneratorFunction(value)) return callable(value);
  throw new DefinitionFailure(
    'is a generator function, whose code does not run when it is called; remove the *',
  );
}

/** Reads `pre` or `post`: one function, or an object of them keyed by message. */
export function conditions(value: unknown): readonly Condition[] {
  if (isCallable(value)) return [{ message: messageFor(value), holds: conditionFunction(value) }];
  const entries = isRecord(value) ? Object.entries(value) : undefined;
  // A Map or a promise has no entries, and must not pass for an empty set of conditions.
  if (!entries || Object.prototype.toString.call(value) !== '[object Object]') {
    throw wrongForm('a function, or an object of functions keyed by message', value);
  }
  return entries.map(([message, holds]) => ({
    message,
    holds: within([message], () => conditionFunction(holds)),
  }));
}
