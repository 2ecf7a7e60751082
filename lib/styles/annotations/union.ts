import { defining, DefinitionFailure } from '../../errors/definition-failure';
import { describeType } from '../../errors/describe-value';
import { warn } from '../../errors/warning';
import { type Callable, isCallable } from '../../support/values';
import { engine, unionOf } from '../core';
import { LOST_COMMENTS_ADVICE, readComments, wasBundled } from './comments';
import { isEmpty, readExplicit } from './explicit';
import { hasContract } from './registry';
import { definingFor, ownWrappers, wrap } from './wrap';

function fromComments(body: Callable, position: number, count: number): Callable {
  if (hasContract(body)) return body;
  const annotated = readComments(body);
  if (!isEmpty(annotated)) return wrap(annotated, body, union);
  if (position < count || count === 1) {
    throw new DefinitionFailure(
      `found no annotation in argument ${position}. ${LOST_COMMENTS_ADVICE}`,
    );
  }
  if (wasBundled()) {
    warn(
      `qualify: the last function of a union shows no annotation, so it takes any call. ${LOST_COMMENTS_ADVICE}; [] means none.`,
    );
  }
  return body;
}

function fromExplicit(given: unknown, body: unknown, position: number): Callable {
  if (typeof given !== 'object' || given === null) {
    const expected = 'a function or its annotations';
    throw new DefinitionFailure(
      `argument ${position} must be ${expected}, received ${describeType(given)}`,
    );
  }
  if (!isCallable(body)) {
    const problem = `must be the function for the annotations before it`;
    throw new DefinitionFailure(
      `argument ${position + 1} ${problem}, received ${describeType(body)}`,
    );
  }
  const annotated = readExplicit(given);
  // A plain function fits a union of any mode.
  return isEmpty(annotated) ? body : wrap(annotated, body, union);
}

export function union(...given: unknown[]): unknown {
  const members: Callable[] = [];
  for (let index = 0; index < given.length; index++) {
    const [first, position] = [given[index], index + 1];
    const body = isCallable(first) ? first : given[++index];
    const read = () =>
      isCallable(first)
        ? fromComments(first, position, given.length)
        : fromExplicit(first, body, position);
    members.push(definingFor('union', body, union, read));
  }
  const made = defining('union()', union, () => unionOf(members, engine.settings, union));
  ownWrappers.add(made);
  return made;
}
