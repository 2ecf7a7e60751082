import { conjunctsOf, type Node } from './node';

export function isNull({ types }: Node): boolean {
  return types?.every(({ name }) => name === 'null' || name === 'undefined') ?? false;
}

/** The branches that have no rival but `null`, as in `'user|null'` and under `nullable`. */
export function soleBranchesOf({ choices }: Node): Node[] {
  const rivals = choices.map(({ branches }) => branches.filter((branch) => !isNull(branch)));
  return rivals.filter(({ length }) => length === 1).flat();
}

/** The subschemas that every passing value but `null` passes too. */
export function partsOfTheWhole(node: Node): Node[] {
  return [...conjunctsOf(node), ...soleBranchesOf(node)];
}
