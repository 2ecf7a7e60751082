import { DefinitionFailure, within } from '../../errors/definition-failure';
import { callable } from '../core';
import { LOST_COMMENTS_ADVICE, readComments } from './comments';
import { isEmpty, readExplicit } from './explicit';
import { definingFor, ownWrappers, wrap } from './wrap';

export function contract(...given: unknown[]): unknown {
  // `functions.map(contract)` passes more, which a function in first place does not need.
  const isExplicit = given.length > 1 && typeof given[0] !== 'function';
  const candidate = given[isExplicit ? 1 : 0];
  return definingFor('contract', candidate, contract, () => {
    const body = within(['body'], () => callable(candidate));
    if (isExplicit) return wrap(readExplicit(given[0]), body, contract);
    if (ownWrappers.has(body)) return body;
    const annotated = readComments(body);
    if (isEmpty(annotated))
      throw new DefinitionFailure(`found no annotation in the function. ${LOST_COMMENTS_ADVICE}`);
    return wrap(annotated, body, contract);
  });
}
