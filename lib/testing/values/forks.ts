import { type Choice, conjunctsOf, type Node, remembering } from '../../schema/json/graph/node';
import { namedProperties } from '../../schema/json/graph/presence';
import { readProperty } from '../../support/properties';
import { isObject } from '../../support/values';
import { passes } from './goal';
import { derived, having, lacking, not, type Way, waysOfCondition, waysToFail } from './opposites';

/** A keyword that a value can meet in several ways. */
export interface Fork {
  /** A choice is settled before any value is made. The others wait until a value fails them. */
  readonly kind: 'choice' | 'condition' | 'negation';
  ways(): readonly Way[];
  holds(value: unknown): boolean;
}

/** For each number of levels: whether a node seems to have a value that is no deeper. */
const FITS_WITHIN = Array.from({ length: 6 }, (_, levels) =>
  remembering((node): boolean => {
    const [fits, fitsBelow] = [FITS_WITHIN[levels], FITS_WITHIN[levels - 1]];
    const needsItems = node.assertions.some(({ keyword }) => keyword === 'minItems');
    const parts = [
      ...namedProperties(node).map((property) => property.missing && property.node),
      ...(needsItems ? [...node.prefixItems, node.items] : []),
    ];
    return (
      parts.every((part) => !part || fitsBelow?.(part)) &&
      conjunctsOf(node).every((conjunct) => fits?.(conjunct)) &&
      node.choices.every(({ branches }) => branches.some((branch) => fits?.(branch)))
    );
  }),
);

/** The branch that ends a recursion soonest comes first, since a full draw takes that one. */
function shallowFirst(branches: readonly Node[]): Node[] {
  const heightOf = (node: Node): number =>
    node.traits.isRecursive ? FITS_WITHIN.filter((fits) => !fits(node)).length : 0;
  return branches.toSorted((one, other) => heightOf(one) - heightOf(other));
}

/** OpenAPI lets a branch pass without its tag, which chance would seldom give it. */
function waysOfChoice({ keyword, branches, discriminator }: Choice): Way[] {
  const wayOf = (branch: Node): Way => {
    const others = keyword === 'oneOf' ? branches.filter((one) => one !== branch) : [];
    return [branch, ...others.map(not)];
  };
  const tagged = [...(discriminator?.byTag ?? [])].map(([tag, index]) => {
    const branch = branches[index] as Node;
    return [
      ...wayOf(branch),
      having(branch, discriminator?.key ?? '', derived(branch, { constants: [tag] })),
    ];
  });
  return [...tagged, ...shallowFirst(branches).map(wayOf)];
}

function fork(kind: Fork['kind'], findWays: () => Way[], holds: Fork['holds'] = () => true): Fork {
  let ways: Way[] | undefined;
  return { kind, holds, ways: () => (ways ??= findWays()) };
}

export const forksOf = remembering((node): Fork[] => [
  ...node.choices.map((choice) => fork('choice', () => waysOfChoice(choice))),
  ...(node.conditional ? [node.conditional] : []).map((conditional) =>
    fork(
      'condition',
      () => waysOfCondition(conditional),
      (value) => {
        const applying = passes(conditional.test, value) ? conditional.then : conditional.otherwise;
        return !applying || passes(applying, value);
      },
    ),
  ),
  ...node.dependentSchemas.map(([key, dependent]) =>
    fork(
      'condition',
      () => [[having(node, key), dependent], [lacking(node, key)]],
      (value) =>
        !isObject(value) || readProperty(value, key) === undefined || passes(dependent, value),
    ),
  ),
  ...node.negations.map((negation) =>
    fork(
      'negation',
      () => waysToFail(negation.node),
      (value) => !passes(negation.node, value),
    ),
  ),
]);
