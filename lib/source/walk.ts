import { isFunctionNode, type Node } from './syntax';

/** A node with its ancestors. */
export interface NodePath<Found extends Node = Node> {
  readonly node: Found;
  readonly parent: NodePath | undefined;
  /** The node's index, where the parent holds it in a list. */
  readonly index: number;
  /** The nearest ancestor that can hold variables. */
  readonly scope: NodePath | undefined;
}

const SCOPES: ReadonlySet<string> = new Set([
  'Program',
  'BlockStatement',
  'StaticBlock',
  'TSModuleBlock',
  'SwitchStatement',
  'CatchClause',
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
  'ClassExpression',
]);

function isNode(value: unknown): value is Node {
  return typeof (value as Partial<Node> | null | undefined)?.type === 'string';
}

/** Every node, each before those inside it. The walk does not recurse, so depth is no limit. */
export function* walk(root: Node): Generator<NodePath, undefined> {
  const waiting: NodePath[] = [{ node: root, parent: undefined, index: 0, scope: undefined }];
  for (let parent; (parent = waiting.pop());) {
    yield parent;
    const scope =
      SCOPES.has(parent.node.type) || isFunctionNode(parent.node) ? parent : parent.scope;
    for (const value of Object.values(parent.node) as unknown[]) {
      if (isNode(value)) waiting.push({ node: value, parent, index: 0, scope });
      if (!Array.isArray(value)) continue;
      for (let index = value.length - 1; index >= 0; index--) {
        const node: unknown = value[index];
        if (isNode(node)) waiting.push({ node, parent, index, scope });
      }
    }
  }
}
