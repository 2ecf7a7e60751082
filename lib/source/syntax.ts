import type * as acorn from 'acorn';

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Comment extends Span {
  /** The text between the comment's marks. */
  readonly value: string;
}

/** The few nodes of TypeScript and JSX that matter here. All others are only walked through. */
type ExtensionNode = Span &
  (
    | { type: 'TSAsExpression' | 'TSSatisfiesExpression'; expression: Node }
    | { type: 'TSNonNullExpression' | 'TSTypeAssertion'; expression: Node }
    | { type: 'TSExternalModuleReference' | 'TSExportAssignment'; expression: Node }
    | { type: 'TSImportEqualsDeclaration'; id: Node; moduleReference: Node }
    | { type: 'TSEnumDeclaration' | 'TSModuleDeclaration'; id: Node }
    | { type: 'TSParameterProperty'; parameter: Node }
    | { type: 'TSModuleBlock'; body: Node[] }
    | { type: 'JSXIdentifier'; name: string }
  );

/** An ESTree node, as both parsers make them, with parentheses kept. */
export type Node = acorn.AnyNode | ExtensionNode;

export type NodeOf<Type extends Node['type']> = Extract<Node, { type: Type }>;

/** TypeScript's additions to a function or a parameter. */
export interface Typed {
  readonly typeAnnotation?: (Span & Typed) | null;
  readonly returnType?: (Span & Typed) | null;
  readonly typeParameters?: Span | null;
}

export type FunctionNode = Typed &
  NodeOf<'FunctionDeclaration' | 'FunctionExpression' | 'ArrowFunctionExpression'>;

export interface Tree {
  readonly text: string;
  readonly root: Node;
  /** In the order of the text. */
  readonly comments: readonly Comment[];
}

/** Parses a program, or throws a `SourceError`. */
export type Parser = (text: string) => Tree;

export function isFunctionNode(node: Node | undefined): node is FunctionNode {
  const type = node?.type;
  return (
    type === 'FunctionDeclaration' ||
    type === 'FunctionExpression' ||
    type === 'ArrowFunctionExpression'
  );
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** The expression inside whatever leaves its value as it is: parentheses, casts, `(0, f)`. */
export function unwrap(node: Node): Node {
  switch (node.type) {
    case 'ParenthesizedExpression':
    case 'ChainExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
      return unwrap(node.expression);
    case 'SequenceExpression': {
      const [first, last, more] = node.expressions;
      return first?.type === 'Literal' && last && !more ? unwrap(last) : node;
    }
    default:
      return node;
  }
}

/** The value of a string literal, or of a template with nothing in it to fill. */
export function stringIn(node: Node | null | undefined): string | undefined {
  if (node?.type === 'TemplateLiteral' && node.expressions.length === 0) {
    return node.quasis[0]?.value.cooked ?? undefined;
  }
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

/** The name of a property, where the text alone tells it. */
export function keyName(key: Node, isComputed: boolean): string | undefined {
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  return key.type === 'Identifier' && !isComputed ? key.name : stringIn(key);
}

/** The statements directly inside a node that holds a list of them. */
export function statementsIn(node: Node | undefined): readonly Node[] | undefined {
  switch (node?.type) {
    case 'Program':
    case 'BlockStatement':
    case 'StaticBlock':
    case 'TSModuleBlock':
      return node.body;
    case 'SwitchCase':
      return node.consequent;
    default:
      return undefined;
  }
}
