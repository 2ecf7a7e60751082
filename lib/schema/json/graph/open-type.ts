import { quote } from '../../../errors/text';
import { findKeywordOfOneType } from '../read/inapplicable';
import { definitionFailureAt } from './linker';
import { branchesOf, conjunctsOf, isFalse, type Node, outcomesOf } from './node';
import { reach } from './walks';

/** A predicate or a Standard Schema is taken to fix the type, since nobody can tell. */
function fixesType(node: Node, known: Map<Node, boolean>): boolean {
  const answer = known.get(node);
  if (answer !== undefined) return answer;
  // A schema that refers to itself in place is refused later.
  known.set(node, true);
  const fixes = (part: Node | undefined): boolean => part !== undefined && fixesType(part, known);
  const { test, then, otherwise } = node.conditional ?? {};
  const isFixed =
    (node.types ?? node.constants ?? node.check) !== undefined ||
    isFalse(node) ||
    conjunctsOf(node).some(fixes) ||
    node.choices.some(({ branches }) => branches.every(fixes)) ||
    (fixes(otherwise) && (fixes(test) || fixes(then)));
  known.set(node, isFixed);
  return isFixed;
}

/** Under `not` and `if`, a keyword that passes the other types lets none of them through by itself. */
function partsThatDemand(node: Node): Node[] {
  return [...conjunctsOf(node), ...branchesOf(node), ...outcomesOf(node)];
}

/** Refuses a whole value's schema such as `{ required: ['email'] }`, which would pass `null`. */
export function rejectOpenType(root: Node): void {
  const known = new Map<Node, boolean>();
  const isOpen = (node: Node): boolean => !fixesType(node, known);
  const open = reach(root, (node) => (isOpen(node) ? partsThatDemand(node) : [])).filter(isOpen);
  for (const { location } of open) {
    const keyword = findKeywordOfOneType(location);
    if (keyword === undefined) continue;
    const problem = `has ${quote(keyword)} and no "type", so it passes null and every other type`;
    throw definitionFailureAt(location, `${problem}; add "type"`);
  }
}
