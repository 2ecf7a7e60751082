import { counted } from '../../../errors/text';
import { type Contains, isFalse, type Node, partsInPlace } from '../graph/node';
import { reach } from '../graph/walks';
import { requiresArgument, requiresProperty } from '../graph/presence';
import { issueOf } from '../keywords/assertion';
import { extraItem } from './extras';
import { countOf, type Issues, join, once, type Outcome, under } from './outcome';
import { missingIssue } from './own-words';
import type { Evaluated, Step, Visit } from './visit';

export function isArgumentList(visit: Visit): boolean {
  return visit.level === 0 && visit.walker.isArgumentList;
}

/** In a list of arguments, an `undefined` fails only where its schema would require a property. */
export function judgeMissingArgument(node: Node, index: number): Outcome {
  // `Type.Object` requires each property that is not `Optional`, and a tuple has no such list.
  const isRequired = node.isTypeBox ? requiresArgument(node) : requiresProperty(node);
  return isRequired ? under(index, [missingIssue(node)]) : undefined;
}

/** A list of arguments that is this long ends before none that a tuple in the schema requires. */
export function fullLengthOf(root: Node): number {
  // A Standard Schema is run to learn whether it is required, so it is not asked here.
  const mayBeRequired = (item: Node, index: number): boolean =>
    item.traits.runsUserCode || judgeMissingArgument(item, index) !== undefined;
  return reach(root, partsInPlace).reduce(
    (length, { prefixItems }) => Math.max(length, prefixItems.findLastIndex(mayBeRequired) + 1),
    0,
  );
}

/** The items of a tuple, and those after them. A hole is the value `undefined`. */
function itemsStep({ prefixItems, items, kind }: Node): Step {
  return (visit, room, evaluated) => {
    if (!Array.isArray(visit.value)) return undefined;
    const array: readonly unknown[] = visit.value;
    const isList = kind !== 'type-name' && isArgumentList(visit);
    const length = Math.max(array.length, isList ? prefixItems.length : 0);
    let outcome: Outcome;
    for (let index = 0; index < length && countOf(outcome) < room; index++) {
      const node = index < prefixItems.length ? prefixItems[index] : items;
      if (!node) break;
      if (!items) evaluated?.push(index);
      const item = array[index];
      outcome = join(
        outcome,
        isList && item === undefined
          ? judgeMissingArgument(node, index)
          : isFalse(node) && node === items
            ? extraItem(visit, node, index, prefixItems.length)
            : visit.judgePart(node, index, item, room - countOf(outcome)),
      );
    }
    if (items) evaluated?.push(true);
    return outcome;
  };
}

function judgeCount({ least, most }: Contains, count: number, array: unknown): Issues {
  function issue(keyword: string, bound: string, limit: number): Issues {
    const expected = `must contain at ${bound} ${counted(limit, 'matching item')}`;
    const params = { minContains: least, ...(most === Infinity ? {} : { maxContains: most }) };
    return [issueOf(keyword, expected, array, false, params)];
  }
  if (count < least) return issue(least === 1 ? 'contains' : 'minContains', 'least', least);
  return count > most ? issue('maxContains', 'most', most) : undefined;
}

/** @param matching Gets the index of each item that matches. */
export function judgeContains(
  contains: Contains,
  visit: Visit,
  items: readonly unknown[],
  matching?: Evaluated,
): Outcome {
  const { node, least, most } = contains;
  const needsAll = most !== Infinity || matching !== undefined;
  let count = 0;
  let waiting: Outcome;
  for (let index = 0; index < items.length && (needsAll || count < least); index++) {
    const counting = once(visit.judgePart(node, index, items[index], 1), (issues) => {
      if (issues) return undefined;
      count++;
      matching?.push(index);
      return undefined;
    });
    waiting = join(waiting, counting);
  }
  return once(waiting, () => judgeCount(contains, count, visit.value));
}

function containsStep(contains: Contains): Step {
  return (visit, _room, evaluated) =>
    Array.isArray(visit.value)
      ? judgeContains(contains, visit, visit.value, contains.evaluates ? evaluated : undefined)
      : undefined;
}

export function arraySteps(node: Node): (Step | undefined)[] {
  return [
    (node.items ?? node.prefixItems[0]) && itemsStep(node),
    node.contains && containsStep(node.contains),
  ];
}
