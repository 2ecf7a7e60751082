import type { Direction } from '../../../check';
import { conjunctsOf, Node, reach } from '../node';

/** The annotations under which a required property is not demanded. */
const EXCUSING = {
  input: ['readOnly'],
  output: ['writeOnly'],
  none: ['readOnly', 'writeOnly'],
};

function isNull({ types }: Node): boolean {
  return types?.length === 1 && types[0]?.name === 'null';
}

/** The branches that have no rival but `null`, which is how `nullable` is written. */
function soleBranchesOf({ choices }: Node): Node[] {
  const rivals = choices.map(({ branches }) => branches.filter((branch) => !isNull(branch)));
  return rivals.filter(({ length }) => length === 1).flat();
}

/** The subschemas that every passing value but `null` passes too. */
function partsOfTheWhole(node: Node): Node[] {
  return [...conjunctsOf(node), ...soleBranchesOf(node)];
}

/**
 * The subschemas whose `required` speaks for the node. One under `not`, `if` or a choice is not
 * among them, since there a property that is no longer demanded can turn a pass into a failure.
 */
function demandingParts(node: Node): Node[] {
  const { conditional, dependentSchemas } = node;
  const dependent = [conditional?.then, conditional?.otherwise].filter((one) => one !== undefined);
  return [...partsOfTheWhole(node), ...dependent, ...dependentSchemas.map(([, one]) => one)];
}

function excusedBy(node: Node, annotations: readonly string[]): Set<string> {
  const isMarked = (part: Node): boolean =>
    annotations.some((name) => part.annotations[name] === true);
  const properties = reach(node, partsOfTheWhole).flatMap((part) => [...part.properties]);
  const marked = properties.filter(([, one]) => reach(one, partsOfTheWhole).some(isMarked));
  return new Set(marked.map(([key]) => key));
}

/** Takes names out of `required`. A part that demands one is copied, since others may use it too. */
function excuse(root: Node, names: ReadonlySet<string>): Node[] {
  const demandsOne = (node: Node): boolean => node.required.some((name) => names.has(name));
  const copies = new Map<Node, Node>();
  for (const part of reach(root, demandingParts).slice(1)) {
    if (!reach(part, demandingParts).some(demandsOne)) continue;
    copies.set(part, Object.assign(new Node(part.location), part));
  }
  const swap = (part: Node): Node => copies.get(part) ?? part;
  for (const node of [root, ...copies.values()]) {
    const { conditional } = node;
    const sole = soleBranchesOf(node);
    node.required = node.required.filter((name) => !names.has(name));
    node.references = node.references.map(swap);
    node.allOf = node.allOf.map(swap);
    node.dependentSchemas = node.dependentSchemas.map(([key, part]) => [key, swap(part)]);
    node.choices = node.choices.map((choice) =>
      choice.branches.some((branch) => sole.includes(branch))
        ? { keyword: choice.keyword, branches: choice.branches.map(swap) }
        : choice,
    );
    node.conditional = conditional && {
      test: conditional.test,
      then: conditional.then && swap(conditional.then),
      otherwise: conditional.otherwise && swap(conditional.otherwise),
    };
  }
  return [...copies.values()];
}

/**
 * Leaves in each `required` of an OpenAPI document only what a value in this direction must have.
 * The property and the list may stand in different members of an `allOf`.
 *
 * @param nodes New nodes, each after its parts in place.
 * @returns The nodes that it had to add.
 */
export function applyDirection(nodes: readonly Node[], direction: Direction | undefined): Node[] {
  return nodes.flatMap((node) => {
    if (!node.location.dialect.isOpenApi) return [];
    const parts = demandingParts(node).length;
    // A mere `$ref` adds nothing to what its target has settled.
    if (node.required.length + node.properties.size === 0 && parts < 2) return [];
    const names = excusedBy(node, EXCUSING[direction ?? 'none']);
    return names.size === 0 ? [] : excuse(node, names);
  });
}
