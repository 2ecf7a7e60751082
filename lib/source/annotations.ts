import { commentsBetween, findInCode } from './comments';
import { SourceError } from './source-error';
import {
  type Comment,
  contains,
  type FunctionNode,
  isFunctionNode,
  type Node,
  type Span,
  type Tree,
  type Typed,
} from './syntax';

const FOR_ANOTHER_TOOL = /^[\s*]*(?:eslint|@ts-|@__|@(?:type|param|returns?|deprecated)(?![^\s*]))/;
// An address, a quoted name and JSDoc's `{@link}` are prose. Any other `@` is meant to check.
const ANNOTATIONS = /(?<![\p{L}\d_{'"`])@[^\s*,]*/gu;
const LINE_BREAK = /[\n\r\u2028\u2029]/;

function annotationsIn({ value }: Comment): string[] {
  if (FOR_ANOTHER_TOOL.test(value)) return [];
  const text = value
    .split('|')
    .map((part) => part.trim())
    .join('|');
  return (text.match(ANNOTATIONS) ?? []).flatMap((run) => run.split(/(?=@)/));
}

interface Parameter extends Span {
  /** As the explicit form writes it: `a`, `a?` with a default, `...a`; `{}` or `[]` for a name. */
  readonly label: string;
  readonly pattern: (Span & Typed) | undefined;
  /** The parameter's type and default value, whose comments are about something else. */
  readonly opaque: readonly (Span | null | undefined)[];
  readonly annotations: string[];
}

function readParameter(node: Node): Parameter {
  const whole = node.type === 'TSParameterProperty' ? node.parameter : node;
  const hasDefault = whole.type === 'AssignmentPattern';
  const isRest = whole.type === 'RestElement';
  const target = hasDefault ? whole.left : isRest ? whole.argument : whole;
  const brackets = target.type === 'ArrayPattern' ? '[]' : '{}';
  const name = target.type === 'Identifier' ? target.name : brackets;
  const type = (target as Typed).typeAnnotation ?? (whole as Typed).typeAnnotation;
  return {
    start: node.start,
    end: node.end,
    label: `${isRest ? '...' : ''}${name}${hasDefault ? '?' : ''}`,
    pattern: target.type === 'Identifier' ? undefined : target,
    opaque: [type?.typeAnnotation, hasDefault ? whole.right : undefined],
    annotations: [],
  };
}

/** From the list's opening parenthesis to its closing one, or to the arrow where it has none. */
function listSpan(tree: Tree, node: FunctionNode): Span {
  const from = node.typeParameters?.end ?? node.id?.end ?? node.start;
  const start = findInCode(tree, /[(=]/, from);
  if (tree.text[start] === '=') return { start: node.start, end: start };
  return { start, end: findInCode(tree, /\)/, node.params.at(-1)?.end ?? start) };
}

/** A comment after a comma is the next parameter's, unless it ends the line of the one before. */
function belongsTo(tree: Tree, comment: Comment, parameter: Parameter, next: Parameter): boolean {
  const comma = findInCode(tree, /,/, parameter.end);
  if (comment.start < comma) return true;
  if (comment.start >= next.start) return false;
  const breaks = (start: number, end: number) => LINE_BREAK.test(tree.text.slice(start, end));
  return !breaks(parameter.end, comment.start) && breaks(comment.end, next.start);
}

function isInPattern(tree: Tree, comment: Comment, { pattern }: Parameter): boolean {
  if (!pattern || !contains(pattern, comment)) return false;
  const type = pattern.typeAnnotation;
  return !type || findInCode(tree, /\S/, comment.end) < type.start;
}

function annotateParameters(tree: Tree, list: Span, parameters: readonly Parameter[]): void {
  let index = 0;
  for (const comment of commentsBetween(tree, list.start, list.end)) {
    const annotations = annotationsIn(comment);
    if (annotations.length === 0) continue;
    let parameter = parameters[index];
    if (!parameter) {
      const problem = "is in an empty parameter list; the result's goes after the list";
      throw new SourceError(`the annotation ${annotations.join(' ')} ${problem}`, comment.start);
    }
    for (let next; (next = parameters[index + 1]) && !belongsTo(tree, comment, parameter, next);) {
      [parameter, index] = [next, index + 1];
    }
    if (parameter.opaque.some((span) => span && contains(span, comment))) continue;
    if (isInPattern(tree, comment, parameter)) {
      const problem = 'is inside a destructuring pattern; annotate the whole parameter';
      throw new SourceError(`the annotation ${annotations.join(' ')} ${problem}`, comment.start);
    }
    parameter.annotations.push(...annotations);
  }
}

/** The function that a call of this node runs: a function itself, or a class's constructor. */
export function callableIn(node: Node | undefined): FunctionNode | undefined {
  if (node?.type !== 'ClassExpression' && node?.type !== 'ClassDeclaration') {
    return isFunctionNode(node) ? node : undefined;
  }
  // TypeScript lists a constructor's overloads before the one with a body.
  const member = node.body.body.findLast((each) => 'kind' in each && each.kind === 'constructor');
  return member?.type === 'MethodDefinition' ? member.value : undefined;
}

/**
 * A function's comment annotations in the explicit form, `['a', '@number', 'return', '@string']`.
 * The list is empty where there are none. A misplaced annotation throws a `SourceError`.
 */
export function annotationsOf(tree: Tree, node: FunctionNode): string[] {
  const list = listSpan(tree, node);
  const parameters = node.params.map(readParameter).filter(({ label }) => label !== 'this');
  annotateParameters(tree, list, parameters);
  const type = node.returnType?.typeAnnotation;
  const result = commentsBetween(tree, list.end, node.body.start)
    .filter((comment) => !type || !contains(type, comment))
    .flatMap(annotationsIn);
  if (result.length === 0 && parameters.every(({ annotations }) => annotations.length === 0)) {
    return [];
  }
  return [
    ...parameters.flatMap(({ label, annotations }) => [label, ...annotations]),
    ...(result.length > 0 ? ['return', ...result] : []),
  ];
}
