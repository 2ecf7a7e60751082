import { commentsBetween } from './comments';
import { applyEdits, type Edits, literal } from './edits';
import { functionName } from './function-name';
import { ReturnRewriter, type ReturnPath } from './returns';
import { chainsIn } from './statements';
import { addTo, type Analysis } from './analysis';
import { type FunctionNode, isFunctionNode, type Node, type Tree } from './syntax';
import { type NodePath, walk } from './walk';

interface Enclosure {
  readonly owner: NodePath<FunctionNode>;
  /** The statement directly in the function's body that holds the node. */
  readonly statement: Node;
}

/** The function whose block holds a node. A parameter, class field or arrow's expression has none. */
function enclosureOf(path: NodePath): Enclosure | undefined {
  let statement = path.node;
  for (let inner = path; inner.parent; statement = inner.node, inner = inner.parent) {
    const { node } = inner.parent;
    if (node.type === 'ClassBody') break;
    if (!isFunctionNode(node)) continue;
    if (inner.node.type !== 'BlockStatement') break;
    return { owner: inner.parent as NodePath<FunctionNode>, statement };
  }
  return undefined;
}

function unusedName(text: string): string {
  const taken = new Set(text.match(/\$contract\d*/g));
  let name = '$contract';
  for (let number = 2; taken.has(name); number++) name = `$contract${number}`;
  return name;
}

function onOneLine(tree: Tree, { start, end }: Node): string {
  const comments = commentsBetween(tree, start, end).map((comment) => ({
    start: comment.start - start,
    end: comment.end - start,
    text: ' ',
  }));
  return applyEdits(tree.text.slice(start, end), comments).replace(/\s+/g, ' ');
}

/** Whether the receiver can already be evaluated just before the statement that holds it. */
function isReceiverReady(
  analysis: Analysis,
  receiver: Node,
  path: NodePath,
  statement: Node,
): boolean {
  return [...walk(receiver)].every(({ node }) => {
    const writes =
      node.type === 'Identifier' ? analysis.variables.find(node.name, path) : undefined;
    return !writes?.some(
      (write) => statement.start <= write.path.node.start && write.path.node.start < statement.end,
    );
  });
}

/**
 * Makes guarantees live. A function opens a frame before its first guarantee, makes its guarantees
 * on that frame, and hands the frame each result from there on.
 */
export function instrumentGuarantees(analysis: Analysis, edits: Edits): void {
  const frame = unusedName(analysis.tree.text);
  const openedAt = new Map<NodePath<FunctionNode>, number>();
  for (const { receiver, path, hasGuarantee } of chainsIn(analysis)) {
    const enclosure = hasGuarantee ? enclosureOf(path) : undefined;
    if (!receiver || !enclosure) continue;
    const { owner, statement } = enclosure;
    if (!openedAt.has(owner)) {
      if (!isReceiverReady(analysis, receiver, path, statement)) continue;
      const opening = `${onOneLine(analysis.tree, receiver)}.frame(${literal(functionName(owner))})`;
      edits.before(statement, `const ${frame} = ${opening}; `);
      openedAt.set(owner, statement.start);
    }
    edits.replace(receiver, frame);
  }
  const returns = new Map<NodePath | undefined, ReturnPath[]>();
  for (const path of analysis.returns) addTo(returns, enclosureOf(path)?.owner, path);
  for (const [owner, offset] of openedAt) {
    const later = (returns.get(owner) ?? []).filter(({ node }) => node.start >= offset);
    new ReturnRewriter(edits, owner.node, frame).rewrite(later);
  }
}
