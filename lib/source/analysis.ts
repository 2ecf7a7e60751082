import { Imports, type Origin } from './imports';
import { type Node, type NodeOf, type Tree, unwrap } from './syntax';
import { Variables } from './variables';
import { type NodePath, walk } from './walk';

export type CallPath = NodePath<NodeOf<'CallExpression'>>;

/** What one walk over a program finds, for the transforms to ask about. */
export class Analysis {
  readonly variables = new Variables();
  readonly imports: Imports;
  program: NodePath | undefined;
  readonly returns: NodePath<NodeOf<'ReturnStatement'>>[] = [];
  readonly identifiers: NodePath<NodeOf<'Identifier' | 'JSXIdentifier'>>[] = [];
  /** The calls of qualify's functions, by the origin of the function. */
  readonly calls = new Map<Origin, CallPath[]>();

  constructor(
    readonly tree: Tree,
    globals: ReadonlyMap<string, Origin>,
  ) {
    const calls: CallPath[] = [];
    for (const path of walk(tree.root)) {
      const { node } = path;
      this.program ??= path;
      this.variables.note(path);
      if (node.type === 'CallExpression') calls.push(path as CallPath);
      if (node.type === 'ReturnStatement') this.returns.push(path as NodePath<typeof node>);
      if (node.type === 'Identifier' || node.type === 'JSXIdentifier') {
        this.identifiers.push(path as NodePath<typeof node>);
      }
    }
    this.variables.finish();
    this.imports = new Imports(this.variables, globals);
    for (const call of calls) {
      const origin = this.imports.originOf(call.node.callee, call);
      if (origin !== undefined) addTo(this.calls, origin, call);
    }
  }

  callsOf(...origins: readonly Origin[]): CallPath[] {
    return origins.flatMap((origin) => this.calls.get(origin) ?? []);
  }

  /** The expression itself, or for a variable that is set once, what it is set to. */
  valueOf(expression: Node, path: NodePath): Node {
    const node = unwrap(expression);
    if (node.type !== 'Identifier') return node;
    const [write, another] = this.variables.find(node.name, path) ?? [];
    return write?.value && !another && write.keys.length === 0 ? unwrap(write.value) : node;
  }
}

export function addTo<Key, Value>(groups: Map<Key, Value[]>, key: Key, value: Value): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}
