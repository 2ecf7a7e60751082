import { Imports, type Origin } from './imports';
import { type Node, type NodeOf, type Tree, unwrap } from './syntax';
import { Variables } from './variables';
import { type Site, walk } from './walk';

export type CallSite = Site<NodeOf<'CallExpression'>>;

/** What one walk over a program finds, for the transforms to ask about. */
export class Survey {
  readonly variables = new Variables();
  readonly imports: Imports;
  program: Site | undefined;
  readonly returns: Site<NodeOf<'ReturnStatement'>>[] = [];
  readonly identifiers: Site<NodeOf<'Identifier' | 'JSXIdentifier'>>[] = [];
  /** The calls of qualify's functions, by the origin of the function. */
  readonly calls = new Map<Origin, CallSite[]>();

  constructor(
    readonly tree: Tree,
    globals: ReadonlyMap<string, Origin>,
  ) {
    const calls: CallSite[] = [];
    for (const site of walk(tree.root)) {
      const { node } = site;
      this.program ??= site;
      this.variables.note(site);
      if (node.type === 'CallExpression') calls.push(site as CallSite);
      if (node.type === 'ReturnStatement') this.returns.push(site as Site<typeof node>);
      if (node.type === 'Identifier' || node.type === 'JSXIdentifier') {
        this.identifiers.push(site as Site<typeof node>);
      }
    }
    this.variables.finish();
    this.imports = new Imports(this.variables, globals);
    for (const call of calls) {
      const origin = this.imports.originOf(call.node.callee, call);
      if (origin !== undefined) addTo(this.calls, origin, call);
    }
  }

  callsOf(...origins: readonly Origin[]): CallSite[] {
    return origins.flatMap((origin) => this.calls.get(origin) ?? []);
  }

  /** The expression itself, or for a variable that is set once, what it is set to. */
  valueOf(expression: Node, site: Site): Node {
    const node = unwrap(expression);
    if (node.type !== 'Identifier') return node;
    const [write, another] = this.variables.find(node.name, site) ?? [];
    return write?.value && !another && write.keys.length === 0 ? unwrap(write.value) : node;
  }
}

export function addTo<Key, Value>(groups: Map<Key, Value[]>, key: Key, value: Value): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}
