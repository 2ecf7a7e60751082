import type { Direction } from '../../../check';
import { type Choice, conjunctsOf, Node, outcomesOf, partsInPlace, remembering } from '../node';
import { reach } from '../walks';
import { isNull, partsOfTheWhole } from '../or-null';

type Names = ReadonlySet<string>;

/** The annotation under which a required property is not demanded. */
const EXCUSING = { input: 'readOnly', output: 'writeOnly' };

/** To excuse a name that only some branches of a `oneOf` demand could make several of them pass. */
function mayExcuseIn({ keyword, branches, discriminator }: Choice, names: Names): boolean {
  if (keyword !== 'oneOf' || discriminator) return true;
  const demanded = branches
    .filter((branch) => !isNull(branch))
    .map((branch) => reach(branch, partsOfTheWhole).flatMap(({ required }) => required));
  return [...names].every((name) => new Set(demanded.map((some) => some.includes(name))).size < 2);
}

/** The subschemas whose `required` is a demand. Under `not` or `if` it is only a question. */
function demandingParts(node: Node, names: Names): Node[] {
  const { choices, dependentSchemas } = node;
  return [
    ...conjunctsOf(node),
    ...choices.flatMap((choice) => (mayExcuseIn(choice, names) ? choice.branches : [])),
    ...outcomesOf(node),
    ...dependentSchemas.map(([, one]) => one),
  ];
}

function excusedBy(node: Node, direction: Direction | undefined): Names {
  const annotations = direction ? [EXCUSING[direction]] : Object.values(EXCUSING);
  const isMarked = (part: Node): boolean =>
    annotations.some((name) => part.annotations[name] === true);
  const properties = reach(node, partsOfTheWhole).flatMap((part) => [...part.properties]);
  const marked = properties.filter(([, one]) => reach(one, partsOfTheWhole).some(isMarked));
  return new Set(marked.map(([key]) => key));
}

/** Takes names out of `required`. A part that demands one is copied, since others may use it too. */
function excuse(root: Node, names: Names): Node[] {
  const demandsOne = (node: Node): boolean => node.required.some((name) => names.has(name));
  const parts = remembering((node) => demandingParts(node, names));
  const copies = new Map<Node, Node>();
  for (const part of reach(root, parts).slice(1)) {
    if (!reach(part, parts).some(demandsOne)) continue;
    copies.set(part, Object.assign(new Node(part.location), part));
  }
  const swap = <Part extends Node | undefined>(part: Part): Node | Part =>
    copies.get(part as Node) ?? part;
  for (const node of [root, ...copies.values()]) {
    const { conditional } = node;
    node.required = node.required.filter((name) => !names.has(name));
    node.references = node.references.map(swap);
    node.allOf = node.allOf.map(swap);
    node.dependentSchemas = node.dependentSchemas.map(([key, part]) => [key, swap(part)]);
    node.choices = node.choices.map((one) =>
      mayExcuseIn(one, names) ? { ...one, branches: one.branches.map(swap) } : one,
    );
    node.conditional = conditional && {
      ...conditional,
      then: swap(conditional.then),
      otherwise: swap(conditional.otherwise),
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
    const parts = partsInPlace(node).length;
    // A mere `$ref` adds nothing to what its target has settled.
    if (node.required.length + node.properties.size === 0 && parts < 2) return [];
    const names = excusedBy(node, direction);
    return names.size === 0 ? [] : excuse(node, names);
  });
}
