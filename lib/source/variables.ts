import { isFunctionNode, keyName, type Node } from './syntax';
import type { NodePath } from './walk';

/** A declaration or an assignment that gives a variable a value. */
export interface Write {
  readonly path: NodePath;
  /** An expression or an import declaration; absent where the text does not show the value. */
  readonly value: Node | undefined;
  /** The properties taken from the value on the way: `['a']` for `const { a } = value`. */
  readonly keys: readonly string[];
}

/** A variable, as every write to it. */
export type Variable = readonly Write[];

type Visit = (name: string, write: Write) => void;

function eachName(target: Node | null | undefined, write: Write, visit: Visit): void {
  const unknown = { ...write, value: undefined };
  switch (target?.type) {
    case 'Identifier':
      visit(target.name, write);
      break;
    case 'ObjectPattern':
      for (const part of target.properties) {
        const key = part.type === 'Property' ? keyName(part.key, part.computed) : undefined;
        const inner = key === undefined ? unknown : { ...write, keys: [...write.keys, key] };
        eachName(part.type === 'Property' ? part.value : part, inner, visit);
      }
      break;
    case 'ArrayPattern':
      for (const element of target.elements) eachName(element, unknown, visit);
      break;
    case 'AssignmentPattern':
      eachName(target.left, unknown, visit);
      break;
    case 'RestElement':
      eachName(target.argument, unknown, visit);
      break;
    case 'TSParameterProperty':
      eachName(target.parameter, unknown, visit);
  }
}

function isLoopHead({ node, parent }: NodePath): boolean {
  return parent !== undefined && 'left' in parent.node && parent.node.left === node;
}

/** Where a `var` lands. */
function functionScope(scope: NodePath | undefined): NodePath | undefined {
  const holdsVars = (node: Node) =>
    isFunctionNode(node) || ['Program', 'StaticBlock', 'TSModuleBlock'].includes(node.type);
  while (scope && !holdsVars(scope.node)) scope = scope.scope;
  return scope;
}

/** The variables of a program. `note` every node, then `finish`, and only then `find`. */
export class Variables {
  /** Globals are under `undefined`. */
  readonly #byScope = new Map<NodePath | undefined, Map<string, Write[]>>();
  readonly #assignments: [target: Node, write: Write][] = [];

  note(path: NodePath): void {
    const { node, scope } = path;
    const declare = (target: Node | null | undefined, where = scope, value?: Node) => {
      eachName(target, { path, value, keys: [] }, (name, write) => {
        this.#declared(where, name).push(write);
      });
    };
    if (isFunctionNode(node)) for (const parameter of node.params) declare(parameter, path);
    switch (node.type) {
      case 'VariableDeclaration':
        for (const { id, init } of node.declarations) {
          const where = node.kind === 'var' ? functionScope(scope) : scope;
          if (init || isLoopHead(path) || id.type !== 'Identifier') {
            declare(id, where, init ?? undefined);
          } else this.#declared(where, id.name);
        }
        break;
      case 'ImportDeclaration':
        for (const specifier of node.specifiers) {
          const key = specifier.type === 'ImportSpecifier' && keyName(specifier.imported, false);
          const write = { path, value: node, keys: key ? [key] : [] };
          this.#declared(scope, specifier.local.name).push(write);
        }
        break;
      case 'TSImportEqualsDeclaration':
        declare(node.id, scope, node.moduleReference);
        break;
      case 'FunctionDeclaration':
      case 'ClassDeclaration':
      case 'TSEnumDeclaration':
      case 'TSModuleDeclaration':
        declare(node.id, scope, node);
        break;
      case 'FunctionExpression':
      case 'ClassExpression':
        declare(node.id, path, node);
        break;
      case 'CatchClause':
        declare(node.param, path);
        break;
      case 'AssignmentExpression':
        this.#assign(path, node.left, node.operator === '=' ? node.right : undefined);
        break;
      case 'ForInStatement':
      case 'ForOfStatement':
        this.#assign(path, node.left, undefined);
    }
  }

  /** An assignment may come before the declaration of its variable, so they are matched last. */
  finish(): void {
    for (const [target, assignment] of this.#assignments) {
      eachName(target, assignment, (name, write) => {
        (this.find(name, write.path) ?? this.#declared(undefined, name)).push(write);
      });
    }
  }

  /** The variable that a name means at a node; nothing for a global that the text never sets. */
  find(name: string, path: NodePath): Write[] | undefined {
    for (let { scope } = path; ; scope = scope.scope) {
      const variable = this.#byScope.get(scope)?.get(name);
      if (variable || !scope) return variable;
    }
  }

  #assign(path: NodePath, target: Node, value: Node | undefined): void {
    this.#assignments.push([target, { path, value, keys: [] }]);
  }

  #declared(scope: NodePath | undefined, name: string): Write[] {
    let names = this.#byScope.get(scope);
    if (!names) this.#byScope.set(scope, (names = new Map<string, Write[]>()));
    let variable = names.get(name);
    if (!variable) names.set(name, (variable = []));
    return variable;
  }
}
