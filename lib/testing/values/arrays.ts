import type { Node } from '../../schema/json/graph/node';
import type { Maker } from '../drawing/draw';
import type { Goal } from './goal';
import { listMaker } from './lists';
import { isFalse } from './opposites';

export function arrayMaker(goal: Goal): Maker<unknown[]> {
  const prefixLength = Math.max(0, ...goal.all(({ prefixItems }) => prefixItems.length));
  const unevaluated = goal.all(
    (node) =>
      node.unevaluatedItems && {
        node,
        rest: node.unevaluatedItems,
        evaluators: goal.evaluatorsFor(node),
      },
  );
  function nodesAt(index: number, matched: readonly Node[]): Node[] {
    const own = ({ prefixItems, items }: Node): Node | undefined => prefixItems[index] ?? items;
    const left = unevaluated.filter(({ node, evaluators }) =>
      evaluators.every((one) => {
        const isContained = one.contains?.evaluates && matched.includes(one.contains.node);
        return !own(one) && !isContained && (one === node || !one.unevaluatedItems);
      }),
    );
    return [...goal.all(own), ...left.map(({ rest }) => rest)];
  }
  const contains = goal.all((node) => node.contains);
  const [least, most] = goal.sizes('array');
  const isClosed = nodesAt(
    prefixLength,
    contains.map(({ node }) => node),
  ).some(isFalse);
  const plain: Maker[] = [];
  return listMaker({
    sizes: [least, Math.min(most, isClosed ? prefixLength : Infinity)],
    prefixLength,
    contains,
    isUnique: goal.assertions.some(({ keyword }) => keyword === 'uniqueItems'),
    makerAt(index, matched, avoided) {
      const find = (): Maker => goal.makerFor([...nodesAt(index, matched), ...matched, ...avoided]);
      return contains.length > 0 ? find() : (plain[Math.min(index, prefixLength)] ??= find());
    },
  });
}
