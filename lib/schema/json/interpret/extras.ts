import { suggestion } from '../../../errors/suggestion';
import { isFalse, type Node, partsInPlace } from '../graph/node';
import { reach } from '../graph/walks';
import { changeEach, type Outcome } from './outcome';
import type { Visit } from './visit';

// The schema `false` refuses whatever it is shown. Only the schema around it knows what is allowed.

/** Any two keys that are shorter than this are near each other. */
const MIN_MISSPELT_LENGTH = 3;

/** @param limit How many items are allowed. */
export function extraItem(visit: Visit, refuser: Node, index: number, limit: number): Outcome {
  const outcome = visit.judgePart(refuser, index, (visit.value as unknown[])[index], 1);
  return changeEach(outcome, (issue) => ({ ...issue, params: { limit } }));
}

function adviceOn(key: string, schemas: readonly Node[]): string {
  const allowed = schemas
    .flatMap(({ properties }) => [...properties])
    .filter(([name, node]) => name !== key && !isFalse(node))
    .map(([name]) => name);
  const isComparable = (name: string): boolean =>
    Math.min(key.length, name.length) >= MIN_MISSPELT_LENGTH ||
    (name.length === key.length && name.toLowerCase() === key.toLowerCase());
  return suggestion(key, allowed.filter(isComparable));
}

/** A key that `holder`'s `additionalProperties: false` or `unevaluatedProperties: false` refuses. */
export function extraKey(
  visit: Visit,
  holder: Node,
  refuser: Node,
  key: string,
  member: unknown,
): Outcome {
  const isAdditional = refuser === holder.additionalProperties;
  const params = { [isAdditional ? 'additionalProperty' : 'unevaluatedProperty']: key };
  const ending = (): string => adviceOn(key, isAdditional ? [holder] : reach(holder, partsInPlace));
  const outcome = visit.judgePart(refuser, key, member, 1);
  return changeEach(outcome, (issue) => ({ ...issue, params, ending }));
}
