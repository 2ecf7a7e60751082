import { keyName, type Node, stringIn, unwrap } from './syntax';
import type { Variable, Variables, Write } from './variables';
import type { NodePath } from './walk';

/** An entry of qualify, or one of its members: `qualify/annotations`, `qualify/annotations.union`. */
export type Origin = string;

export const STATEMENTS = 'qualify/statements';
export const ANNOTATIONS = 'qualify/annotations';

const TRACKED_ENTRIES: ReadonlySet<string | undefined> = new Set([
  'qualify',
  STATEMENTS,
  ANNOTATIONS,
]);

// What TypeScript, esbuild and Babel put around `require()` when they compile an `import`.
const INTEROP = /^_+(?:importDefault|importStar|toESM|interopRequire(?:Default|Wildcard))\d*$/;

/** A quick test that is false only where no transform has anything to do. */
export function mayImportStyle(text: string): boolean {
  return text.includes(STATEMENTS) || text.includes(ANNOTATIONS);
}

function entryNamed(specifier: Node | undefined): Origin | undefined {
  const name = stringIn(specifier);
  if (name === 'qualify/strict') return 'qualify';
  return TRACKED_ENTRIES.has(name) ? name : undefined;
}

function member(origin: Origin | undefined, key: string | undefined): Origin | undefined {
  if (origin === undefined || key === undefined || !TRACKED_ENTRIES.has(origin)) return undefined;
  const isItself = key === 'default' || (origin === STATEMENTS && key === 'Contract');
  return isItself ? origin : `${origin}.${key}`;
}

function calleeName(callee: Node): string | undefined {
  if (callee.type === 'MemberExpression') return keyName(callee.property, callee.computed);
  return callee.type === 'Identifier' ? callee.name : undefined;
}

/** Longer than any real way from an import to its use, and a bound on the work for each call. */
const MAX_STEPS = 32;

/** Tells which expressions come from qualify, by following variables back to their imports. */
export class Imports {
  readonly #known = new Map<Variable, Origin | undefined>();

  /** @param globals What a name means where the text neither declares nor sets it. */
  constructor(
    private readonly variables: Variables,
    private readonly globals: ReadonlyMap<string, Origin>,
  ) {}

  originOf(expression: Node, path: NodePath, steps = 0): Origin | undefined {
    if (steps > MAX_STEPS) return undefined;
    const node = unwrap(expression);
    switch (node.type) {
      case 'Identifier': {
        const variable = this.variables.find(node.name, path);
        return variable ? this.#originOfVariable(variable, steps) : this.globals.get(node.name);
      }
      case 'MemberExpression':
        return member(
          this.originOf(node.object, path, steps + 1),
          keyName(node.property, node.computed),
        );
      case 'ImportDeclaration':
        return entryNamed(node.source);
      case 'TSExternalModuleReference':
        return entryNamed(node.expression);
      case 'AwaitExpression': {
        const awaited = unwrap(node.argument);
        return awaited.type === 'ImportExpression' ? entryNamed(awaited.source) : undefined;
      }
      case 'CallExpression': {
        const name = calleeName(unwrap(node.callee)) ?? '';
        const [argument] = node.arguments;
        if (name === 'require') return entryNamed(argument);
        // Following the callee of every method would use up the steps on a long chain of statements.
        const mayBeInstance = name === 'instance' || node.callee.type === 'Identifier';
        const callee = mayBeInstance ? this.originOf(node.callee, path, steps + 1) : undefined;
        if (callee === 'qualify.instance') return 'qualify';
        return argument && INTEROP.test(name)
          ? this.originOf(argument, path, steps + 1)
          : undefined;
      }
      default:
        return undefined;
    }
  }

  #originOfWrite({ value, keys, path }: Write, steps: number): Origin | undefined {
    return value && keys.reduce(member, this.originOf(value, path, steps + 1));
  }

  /** A variable that anything else is ever written to is not qualify's. */
  #originOfVariable(variable: Variable, steps: number): Origin | undefined {
    if (!this.#known.has(variable)) {
      // Marking the variable first ends a cycle such as `var a = b, b = a`.
      this.#known.set(variable, undefined);
      const origins = new Set(variable.map((write) => this.#originOfWrite(write, steps)));
      if (origins.size === 1) this.#known.set(variable, [...origins][0]);
    }
    return this.#known.get(variable);
  }
}
