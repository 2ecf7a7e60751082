import { defining, DefinitionFailure } from '../../errors/definition-failure';
import type { Entry } from '../../errors/stack';
import { printable } from '../../errors/text';
import { nameOf } from '../../support/reflection';
import type { Callable } from '../../support/values';
import type { Options, Schema } from '../../types/options';
import { engine } from '../core';
import type { Annotated } from './explicit';
import { schemaOf } from './schemas';

/** This entry's wrappers and unions, whose annotations are already in force. */
export const ownWrappers = new WeakSet<Callable>();

/** Runs `read`, and puts `subject` before the message of its mistake. */
function readFor(subject: string, read: () => Schema): Schema {
  try {
    return read();
  } catch (thrown) {
    throw thrown instanceof DefinitionFailure
      ? new DefinitionFailure(`${subject} ${thrown.problem}`)
      : thrown;
  }
}

function optionsFor({ parameters, result }: Annotated): Options {
  const validate: Schema[] = [];
  let rest: Schema;
  parameters.forEach(({ label, annotations }, index) => {
    const isRest = label.startsWith('...');
    const schema = readFor(
      `parameter ${index + 1} (${printable(label.replace(/\?$/, ''))})`,
      () => {
        if (isRest && index < parameters.length - 1)
          throw new DefinitionFailure('must be the last');
        return schemaOf(annotations, label.endsWith('?'));
      },
    );
    if (isRest) rest = schema;
    else validate.push(schema);
  });
  return { validate, rest, returns: readFor('the result', () => schemaOf(result)) };
}

/** Runs `read`, and words its mistakes as those of `method(name of the body)`. */
export function definingFor<Result>(
  method: string,
  body: unknown,
  entry: Entry,
  read: () => Result,
): Result {
  const name = typeof body === 'function' ? nameOf(body) : '';
  return defining(`${method}(${printable(name)})`, entry, read, name);
}

export function wrap(annotated: Annotated, body: Callable, entry: Entry): Callable {
  const wrapper = engine.wrap(optionsFor(annotated), body, entry);
  ownWrappers.add(wrapper);
  return wrapper;
}
