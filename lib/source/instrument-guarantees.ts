import { commentsBetween } from './comments';
import { applyEdits, type Edits, literal } from './edits';
import { functionName } from './function-name';
import { ReturnRewriter, type ReturnSite } from './returns';
import { chainsIn } from './statements';
import { addTo, type Survey } from './survey';
import { type FunctionNode, isFunctionNode, type Node, type Tree } from './syntax';
import { type Site, walk } from './walk';

interface Position {
  readonly owner: Site<FunctionNode>;
  /** The statement directly in the function's body that holds the site. */
  readonly statement: Node;
}

/** Nothing outside a function's block: in a parameter, a class field or an arrow's expression. */
function positionOf(site: Site): Position | undefined {
  let statement = site.node;
  for (let inner = site; inner.parent; statement = inner.node, inner = inner.parent) {
    const { node } = inner.parent;
    if (node.type === 'ClassBody') break;
    if (!isFunctionNode(node)) continue;
    if (inner.node.type !== 'BlockStatement') break;
    return { owner: inner.parent as Site<FunctionNode>, statement };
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
function isReady(survey: Survey, receiver: Node, site: Site, statement: Node): boolean {
  return [...walk(receiver)].every(({ node }) => {
    const writes = node.type === 'Identifier' ? survey.variables.find(node.name, site) : undefined;
    return !writes?.some(
      (write) => statement.start <= write.site.node.start && write.site.node.start < statement.end,
    );
  });
}

/**
 * Makes guarantees live. A function opens a frame before its first guarantee, makes its guarantees
 * on that frame, and hands the frame each result from there on.
 */
export function instrumentGuarantees(survey: Survey, edits: Edits): void {
  const frame = unusedName(survey.tree.text);
  const openedAt = new Map<Site<FunctionNode>, number>();
  for (const { receiver, site, hasGuarantee } of chainsIn(survey)) {
    const position = hasGuarantee ? positionOf(site) : undefined;
    if (!receiver || !position) continue;
    const { owner, statement } = position;
    if (!openedAt.has(owner)) {
      if (!isReady(survey, receiver, site, statement)) continue;
      const opening = `${onOneLine(survey.tree, receiver)}.frame(${literal(functionName(owner))})`;
      edits.before(statement, `const ${frame} = ${opening}; `);
      openedAt.set(owner, statement.start);
    }
    edits.replace(receiver, frame);
  }
  const returns = new Map<Site | undefined, ReturnSite[]>();
  for (const site of survey.returns) addTo(returns, positionOf(site)?.owner, site);
  for (const [owner, offset] of openedAt) {
    const later = (returns.get(owner) ?? []).filter(({ node }) => node.start >= offset);
    new ReturnRewriter(edits, owner.node, frame).rewrite(later);
  }
}
