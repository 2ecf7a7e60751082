import { isFunctionNode, type Node, type NodeOf, statementsIn } from './syntax';
import { walk } from './walk';

/** Statements that do nothing where they stand, so that they may follow a `return`. */
function isHoisted(node: Node): boolean {
  if (node.type === 'VariableDeclaration') {
    return node.kind === 'var' && node.declarations.every(({ init }) => !init);
  }
  return /^(?:Empty|FunctionDecl|TS(?:Interface|TypeAlias|DeclareFunction))/.test(node.type);
}

/** The last of a block's statements that runs where it stands. */
export function lastToRun(statements: readonly Node[]): Node | undefined {
  return statements.findLast((statement) => !isHoisted(statement));
}

const BREAKABLE = /^(?:Switch|While|DoWhile|For|ForIn|ForOf)Statement$/;

/** Whether a `break` leaves the statement: one with this label, or else one with none. */
function isLeftByBreak(statement: Node, label?: string): boolean {
  for (const path of walk(statement)) {
    if (path.node.type !== 'BreakStatement' || path.node.label?.name !== label) continue;
    const stops = (node: Node) => isFunctionNode(node) || (!label && BREAKABLE.test(node.type));
    let outer = path.parent;
    while (outer && outer.node !== statement && !stops(outer.node)) outer = outer.parent;
    if (outer?.node === statement) return true;
  }
  return false;
}

function isEndless(test: Node | null | undefined): boolean {
  return !test || (test.type === 'Literal' && test.value === true);
}

function canSwitchComplete(node: NodeOf<'SwitchStatement'>): boolean {
  return (
    node.cases.every(({ test }) => test) || canComplete(node.cases.at(-1)) || isLeftByBreak(node)
  );
}

/** False only where the syntax shows that running a statement never leads on to the next one. */
export function canComplete(node: Node | null | undefined): boolean {
  switch (node?.type) {
    case 'ReturnStatement':
    case 'ThrowStatement':
    case 'BreakStatement':
    case 'ContinueStatement':
      return false;
    case 'IfStatement':
      return canComplete(node.consequent) || canComplete(node.alternate);
    case 'TryStatement':
      return (
        (canComplete(node.block) || (!!node.handler && canComplete(node.handler.body))) &&
        canComplete(node.finalizer)
      );
    case 'SwitchStatement':
      return canSwitchComplete(node);
    case 'WhileStatement':
    case 'DoWhileStatement':
    case 'ForStatement':
      return !isEndless(node.test) || isLeftByBreak(node);
    case 'LabeledStatement':
      return canComplete(node.body) || isLeftByBreak(node, node.label.name);
    default:
      return statementsIn(node ?? undefined)?.every(canComplete) ?? true;
  }
}
