import { annotationsOf, callableIn } from './annotations';
import { type Edits, literal } from './edits';
import { ANNOTATIONS } from './imports';
import type { CallPath, Analysis } from './analysis';
import type { Node } from './syntax';

export const CONTRACT = `${ANNOTATIONS}.contract`;
export const UNION = `${ANNOTATIONS}.union`;

/** The annotations of the function that an argument stands for, where this file shows it. */
export function annotationsOfArgument(
  analysis: Analysis,
  call: CallPath,
  argument: Node,
): string[] | undefined {
  const callable = callableIn(analysis.valueOf(argument, call));
  return callable && annotationsOf(analysis.tree, callable);
}

function insertList(edits: Edits, argument: Node, list: readonly string[]): void {
  edits.before(argument, `[${list.map(literal).join(', ')}], `);
}

/** Puts the explicit form before the function of a `contract(fn)`. */
export function instrumentContract(analysis: Analysis, edits: Edits, call: CallPath): void {
  const [argument, another] = call.node.arguments;
  if (!argument || another) return;
  const list = annotationsOfArgument(analysis, call, argument);
  if (list?.length) insertList(edits, argument, list);
}

/** Puts the explicit form before each function of a `union(…)` that has none. */
export function instrumentUnion(analysis: Analysis, edits: Edits, call: CallPath): void {
  const members = call.node.arguments;
  let previous: Node | undefined;
  for (const member of members) {
    const isExplicit =
      previous?.type === 'ArrayExpression' || previous?.type === 'ObjectExpression';
    const list = isExplicit ? undefined : annotationsOfArgument(analysis, call, member);
    // An empty list tells the union that its last function has lost no comments.
    const followsFunction =
      callableIn(previous) !== undefined ||
      (previous?.type === 'CallExpression' &&
        analysis.imports.originOf(previous.callee, call) === CONTRACT);
    if (list && (list.length > 0 || (member === members.at(-1) && followsFunction))) {
      insertList(edits, member, list);
    }
    previous = analysis.valueOf(member, call);
  }
}
