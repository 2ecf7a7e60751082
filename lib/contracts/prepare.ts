import { contractOf } from '../call/wrapper';
import { defining, definitionError, within } from '../errors/definition-failure';
import { describeType } from '../errors/describe-value';
import { bodyOf } from '../signature/callable';
import { type Callable, isCallable } from '../support/values';
import { membersOf } from './union';

function prepareOne(wrapper: Callable): void {
  const contract = contractOf(wrapper);
  if (contract) {
    defining(contract.label(), prepare, () => within(['options'], () => contract.slots));
    contract.coldCalls = 0;
  }
  const body = bodyOf(wrapper);
  (membersOf(wrapper) ?? (body ? [body] : [])).forEach(prepareOne);
}

/** Does now what the first calls of the wrappers, and of any wrappers inside them, would do. */
export function prepare(...wrappers: unknown[]): void {
  wrappers.forEach((wrapper, index) => {
    if (!isCallable(wrapper) || !bodyOf(wrapper)) {
      const received = isCallable(wrapper) ? 'a plain function' : describeType(wrapper);
      const problem = `argument ${index + 1} must be a wrapper, received ${received}`;
      throw definitionError(`prepare(): ${problem}`, prepare);
    }
    prepareOne(wrapper);
  });
}
