import type { Edits } from './edits';
import { type Node, statementsIn, stringIn, type Tree } from './syntax';
import type { NodePath } from './walk';

/** Whether the statement before this one in its list has no semicolon to stop it running on. */
export function followsOpenStatement({ text }: Tree, { parent, index }: NodePath): boolean {
  const previous = statementsIn(parent?.node)?.[index - 1];
  return previous !== undefined && text[previous.end - 1] !== ';';
}

function looksLikeDirective(node: Node | undefined): boolean {
  return node?.type === 'ExpressionStatement' && stringIn(node.expression) !== undefined;
}

/** Removes a statement, and leaves a semicolon where its neighbours would mean something else. */
export function removeStatement(tree: Tree, edits: Edits, path: NodePath): void {
  const list = statementsIn(path.parent?.node);
  const next = list?.[path.index + 1];
  const joins =
    next !== undefined && (followsOpenStatement(tree, path) || looksLikeDirective(next));
  edits.replace(path.node, !list || joins ? ';' : '');
}
