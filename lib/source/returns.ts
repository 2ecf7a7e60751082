import { canComplete, lastToRun } from './completion';
import type { Edits } from './edits';
import { addTo } from './analysis';
import type { FunctionNode, Node, NodeOf } from './syntax';
import type { NodePath } from './walk';

export type ReturnPath = NodePath<NodeOf<'ReturnStatement'>>;

interface ReturnInTry {
  readonly node: NodeOf<'ReturnStatement'>;
  /** The nearest `finally` block around it. */
  readonly finalizer: Node | undefined;
}

/**
 * The text around a statement that evaluates `expression` if the statement completes. TypeScript may
 * know from types that it never does, as after `process.exit()` or a `switch` over every case, and
 * would report a next statement as unreachable. A loop's condition is never reported.
 */
function followedBy(expression: string): [opening: string, closing: string] {
  return ['do { ', ` } while (${expression} && false);`];
}

/**
 * Sends each result of one function through `frame.check()`. The body stays where it is, in no new
 * function or block, so `this`, `arguments`, `yield` and hoisting mean what they did.
 */
export class ReturnRewriter {
  constructor(
    private readonly edits: Edits,
    private readonly owner: FunctionNode,
    private readonly frame: string,
  ) {}

  rewrite(returns: readonly ReturnPath[]): void {
    const { body } = this.owner as { body: NodeOf<'BlockStatement'> };
    const last = lastToRun(body.body);
    const byTry = new Map<Node, ReturnInTry[]>();
    for (const path of returns) {
      const { outermost, finalizer } = this.#triesAround(path);
      if (outermost) addTo(byTry, outermost, { node: path.node, finalizer });
      else this.#checkInPlace(path.node);
    }
    for (const [statement, inTry] of byTry) {
      this.#checkAfter(statement, inTry, statement === last);
    }
    if (last && !byTry.has(last) && canComplete(body)) this.#checkAtEnd(last);
  }

  #checkAtEnd(last: Node): void {
    const { edits, frame } = this;
    if (last.type.endsWith('Declaration')) edits.after(last, `;${frame}.check();`);
    else edits.around(last, ...followedBy(`${frame}.check()`));
  }

  #triesAround(path: NodePath): { outermost?: Node; finalizer?: Node } {
    const found: { outermost?: Node; finalizer?: Node } = {};
    for (let inner = path; inner.parent && inner.node !== this.owner; inner = inner.parent) {
      const { node } = inner.parent;
      if (node.type !== 'TryStatement') continue;
      found.outermost = node;
      if (node.finalizer === inner.node) found.finalizer ??= inner.node;
    }
    return found;
  }

  #checkInPlace(node: NodeOf<'ReturnStatement'>): void {
    const { edits, frame, owner } = this;
    if (!node.argument) {
      edits.before(node, `{ ${frame}.check(); `);
      edits.after(node, ' }');
      return;
    }
    const isGrouped = owner.async || node.argument.type === 'SequenceExpression';
    const space = node.argument.start === node.start + 'return'.length ? ' ' : '';
    const group = `${owner.async ? 'await ' : ''}${isGrouped ? '(' : ''}`;
    edits.before(node.argument, `${space}${frame}.check(${group}`);
    // With no semicolon, the new last token could run on into the next line.
    edits.after(
      node.argument,
      `${isGrouped ? '))' : ')'}${node.end === node.argument.end ? ';' : ''}`,
    );
  }

  /**
   * Inside `try`, the function's own `catch` would swallow a failure and `finally` may still change
   * the result. So `return` becomes `break`, which runs the same `finally` blocks, and the check
   * follows the statement. A return in a `finally` block can be cancelled while an earlier one is
   * pending, so each such block has a variable and a label of its own.
   */
  #checkAfter(statement: Node, returns: readonly ReturnInTry[], isLast: boolean): void {
    const { edits, frame, owner } = this;
    const results = new Map<Node | undefined, string>();
    for (const { node, finalizer } of returns) {
      const result = results.get(finalizer) ?? `${frame}Result${results.size || ''}`;
      results.set(finalizer, result);
      this.#breakOut(node, result);
    }
    const names = [...results.values()];
    // TypeScript would widen a literal that the declared result type needs.
    const variables = names.map((name) => (owner.returnType ? `${name}: any` : name)).join(', ');
    const labels = names.map((name) => `${name}: { `).join('');
    const checks = names.map(
      (name) => ` } return ${frame}.check(${owner.async ? 'await ' : ''}${name});`,
    );
    let [exit, opening, closing] = ['', '', ''];
    if (canComplete(statement)) {
      // To reach the end of the function is to return `undefined`, through the first check.
      if (isLast) [opening, closing] = followedBy(`(${names.at(-1) ?? ''} = void 0, true)`);
      else [exit, closing] = [`${frame}Try: `, ` break ${frame}Try;`];
    }
    edits.around(
      statement,
      `${exit}{ let ${variables}; ${labels}${opening}`,
      `${closing}${checks.reverse().join('')} }`,
    );
  }

  #breakOut(node: NodeOf<'ReturnStatement'>, result: string): void {
    const { edits, frame, owner } = this;
    const keyword = { start: node.start, end: node.start + 'return'.length };
    if (node.argument) {
      // An async generator awaits its result at the `return`, where its `catch` can see a rejection.
      const waits = owner.async && owner.generator ? 'await ' : '';
      edits.replace(keyword, `{ ${result} =`);
      // Through a call, since assigning an anonymous function would give it a name.
      edits.before(node.argument, `${waits}${frame}.hold((`);
      edits.after(node.argument, '))');
    } else {
      edits.replace(keyword, `{ ${result} = void 0`);
    }
    const hasSemicolon = node.end > (node.argument ?? keyword).end;
    edits.after(node, `${hasSemicolon ? '' : ';'} break ${result}; }`);
  }
}
