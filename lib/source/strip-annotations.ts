import { BUILT_IN_ANNOTATIONS, namesIn } from './annotation-names';
import { callableIn } from './annotations';
import { findInCode } from './comments';
import type { Edits } from './edits';
import { ANNOTATIONS } from './imports';
import {
  annotationsOfArgument,
  CONTRACT,
  instrumentContract,
  instrumentUnion,
  UNION,
} from './instrument-annotations';
import { followsOpenStatement } from './remove-statement';
import type { CallPath, Analysis } from './analysis';
import { isFunctionNode, keyName, type Node, stringIn, unwrap } from './syntax';
import type { NodePath } from './walk';

/** The built-in annotations, and those that this file registers as predicates. */
function checkOnlyNames(analysis: Analysis): Set<string | undefined> {
  const names = new Set<string | undefined>(BUILT_IN_ANNOTATIONS);
  for (const call of analysis.callsOf(`${ANNOTATIONS}.register`)) {
    const isPredicate = (node: Node) => isFunctionNode(analysis.valueOf(node, call));
    const [first, second] = call.node.arguments;
    if (second && isPredicate(second)) names.add(stringIn(first));
    for (const part of first?.type === 'ObjectExpression' ? first.properties : []) {
      if (part.type === 'Property' && isPredicate(part.value)) {
        names.add(keyName(part.key, part.computed));
      }
    }
  }
  return names;
}

/** Every string in an explicit form; `undefined` stands for a part that is no literal. */
function stringsIn(node: Node | null): (string | undefined)[] {
  if (node?.type === 'ArrayExpression') return node.elements.flatMap(stringsIn);
  if (node?.type === 'ObjectExpression') return node.properties.flatMap(stringsIn);
  return node?.type === 'Property' ? stringsIn(node.value) : [stringIn(node)];
}

function onlyChecks(analysis: Analysis, call: CallPath, names: Set<string | undefined>): boolean {
  const [first, second, third] = call.node.arguments;
  if (!first || third || second?.type === 'SpreadElement') return false;
  const list = second
    ? stringsIn(analysis.valueOf(first, call))
    : annotationsOfArgument(analysis, call, first);
  const isCheckOnly = (entry: string | undefined) =>
    entry !== undefined &&
    (!entry.startsWith('@') || namesIn(entry).every((name) => names.has(name)));
  return list?.every(isCheckOnly) ?? false;
}

/** Tells the wrappers that a union in this file may dispatch by, or that the file asks about. */
function neededWrappers(
  analysis: Analysis,
  contracts: readonly CallPath[],
): (node: Node) => boolean {
  // Any wrapper may be the argument of one that stays and takes only wrappers.
  if (/@(?:[^\s*,@]*[(|])?contract\b/.test(analysis.tree.text)) return () => true;
  const members = new Set(
    analysis
      .callsOf(UNION, 'qualify.union', `${ANNOTATIONS}.hasContract`, 'qualify.signatureOf')
      .flatMap((call) => call.node.arguments.map((argument) => analysis.valueOf(argument, call))),
  );
  const wrappers = new Set<Node>(contracts.map(({ node }) => node));
  const isPlain = (node: Node) =>
    wrappers.has(node) || callableIn(node) !== undefined || /^(?:Array|Object)Expr/.test(node.type);
  // A spread list or a property could hold any of them.
  return [...members].every(isPlain) ? (node) => members.has(node) : () => true;
}

function statementStartedBy(call: CallPath): NodePath | undefined {
  let path: NodePath | undefined = call;
  while (path?.node.start === call.node.start && path.node.type !== 'ExpressionStatement') {
    path = path.parent;
  }
  return path?.node.start === call.node.start ? path : undefined;
}

/** `contract(list, fn)` becomes `(fn)`. */
function removeWrapper({ tree }: Analysis, edits: Edits, call: CallPath): void {
  const {
    start,
    arguments: [first, second],
  } = call.node as Node & { arguments: [Node, Node?] };
  const statement = statementStartedBy(call);
  const guard = statement && followsOpenStatement(tree, statement) ? ';' : '';
  // A method that is called in parentheses would get its object as `this`.
  const detach = unwrap(second ?? first).type === 'MemberExpression' ? '0, ' : '';
  edits.replace({ start, end: (second ?? first).start }, `${guard}(${detach}`);
  const trailing = findInCode(tree, /[,)]/, (second ?? first).end);
  if (tree.text[trailing] === ',') edits.replace({ start: trailing, end: trailing + 1 }, '');
}

/** Removes the `contract()` wrappers that only check. The rest are made to survive minifying. */
export function stripAnnotations(analysis: Analysis, edits: Edits): void {
  const contracts = analysis.callsOf(CONTRACT);
  const names = checkOnlyNames(analysis);
  const isNeeded = neededWrappers(analysis, contracts);
  for (const call of contracts) {
    if (!isNeeded(call.node) && onlyChecks(analysis, call, names))
      removeWrapper(analysis, edits, call);
    else instrumentContract(analysis, edits, call);
  }
  for (const call of analysis.callsOf(UNION)) instrumentUnion(analysis, edits, call);
}
