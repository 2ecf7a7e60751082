import { isObject } from '../../../support/values';
import type { Collection } from '../graph/node';
import { judgeContains } from './arrays';
import { judgeName } from './objects';
import { countOf, join, type Outcome } from './outcome';
import type { Step } from './visit';

/** A path holds a Map's key where it can, and otherwise the place in the collection's order. */
function stepTo(key: unknown, index: number): PropertyKey {
  return typeof key === 'string' || typeof key === 'number' || typeof key === 'symbol'
    ? key
    : index;
}

/** The members of a Set, or the keys and values of a Map. `undefined` is a value there. */
export function collectionStep({ kind, keys, values, contains }: Collection): Step {
  return (visit, room) => {
    if (!isObject(visit.value)) return undefined;
    const collection = visit.value as Map<unknown, unknown>;
    let outcome: Outcome;
    let index = 0;
    for (const [key, member] of collection.entries()) {
      const step = kind === 'map' ? stepTo(key, index) : index;
      if (keys) outcome = join(outcome, judgeName(keys, visit, step, key));
      if (values && countOf(outcome) < room) {
        outcome = join(outcome, visit.judgePart(values, step, member, room - countOf(outcome)));
      }
      if (countOf(outcome) >= room) return outcome;
      index++;
    }
    return join(outcome, contains && judgeContains(contains, visit, [...collection.values()]));
  };
}
