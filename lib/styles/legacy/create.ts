import { defining, definitionError, within } from '../../errors/definition-failure';
import { nameOf } from '../../support/reflection';
import { type Callable, isCallable } from '../../support/values';
import { Checks } from './checks';
import { asCallbackText, reworded } from './errors';
import { type LegacyOptions, readLegacyOptions } from './options';

function padded(values: unknown[], { padTo }: LegacyOptions): unknown[] {
  while (values.length < padTo) values.unshift(undefined);
  return values;
}

export function create(options: unknown, body: unknown): Callable {
  if (!isCallable(body)) {
    const message = 'Second argument for conform must be an function.';
    throw reworded(definitionError(message, create), message, create);
  }
  const name = nameOf(body);
  const terms = defining('create()', create, () =>
    within(['options'], () => readLegacyOptions(options)),
  );
  const checks = new Checks(terms, name, create);

  // The wrapper's `length` stays 0, since Express and Mocha choose how to call a function by it.
  function wrapper(this: unknown, ...given: unknown[]): unknown {
    const callback = given.at(-1);
    if (terms.hasCallback && !isCallable(callback)) throw checks.noCallback(wrapper);
    let values: unknown[];
    try {
      values = checks.checkArguments(padded(given, terms), wrapper);
    } catch (thrown) {
      if (!terms.hasCallback) throw thrown;
      (callback as Callable)(asCallbackText(thrown));
      return undefined;
    }
    const result: unknown = Reflect.apply(body as Callable, this, values);
    checks.checkResult(result, wrapper);
    return result;
  }
  return Object.defineProperty(wrapper, 'name', { value: name });
}
