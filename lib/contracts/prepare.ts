import { definitionError } from '../errors/definition-failure';
import { describeType } from '../errors/describe-value';
import { wrappingOf } from '../signature/callable';
import { isCallable } from '../support/values';

function prepareOne(value: unknown): void {
  const wrapping = wrappingOf(value);
  if (!wrapping) return;
  wrapping.contract?.prepare(prepare);
  (wrapping.members ?? [wrapping.body]).forEach(prepareOne);
}

/** Does now what the first calls of the wrappers, and of any wrappers inside them, would do. */
export function prepare(...wrappers: unknown[]): void {
  wrappers.forEach((wrapper, index) => {
    if (!wrappingOf(wrapper)) {
      const received = isCallable(wrapper) ? 'a plain function' : describeType(wrapper);
      const problem = `argument ${index + 1} must be a wrapper, received ${received}`;
      throw definitionError(`prepare(): ${problem}`, prepare);
    }
    prepareOne(wrapper);
  });
}
