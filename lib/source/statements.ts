import { STATEMENTS } from './imports';
import type { CallPath, Analysis } from './analysis';
import { keyName, type Node, unwrap } from './syntax';
import type { NodePath } from './walk';

const TYPES = ['', 'Number', 'String', 'Object', 'RegExp'];

/** The methods of `Contract` that state a contract. Each returns what it was called on. */
export const STATEMENT_METHODS: readonly string[] = [
  ...[...TYPES, 'When', 'Value'].map((ending) => `expect${ending}`),
  ...TYPES.map((ending) => `guarantees${ending}`),
];

/** `Contract.expect(…)`, with every further statement that is chained to it. */
export interface Chain {
  /** The expression that gives `Contract`; absent where the method was taken off it earlier. */
  readonly receiver: Node | undefined;
  /** The last call. */
  readonly path: NodePath;
  readonly hasGuarantee: boolean;
}

function chainFrom(first: CallPath, firstMethod: string): Chain {
  const methods = [firstMethod];
  let path: NodePath = first;
  for (;;) {
    const access = path.parent?.node;
    const call = path.parent?.parent;
    if (access?.type !== 'MemberExpression' || access.object !== path.node) break;
    if (call?.node.type !== 'CallExpression' || call.node.callee !== access) break;
    const method = keyName(access.property, access.computed) ?? '';
    if (!STATEMENT_METHODS.includes(method)) break;
    methods.push(method);
    path = call;
  }
  const callee = unwrap(first.node.callee);
  return {
    receiver: callee === first.node.callee && 'object' in callee ? callee.object : undefined,
    path,
    hasGuarantee: methods.some((method) => method.startsWith('guarantees')),
  };
}

/** In the order of the text. */
export function chainsIn(analysis: Analysis): Chain[] {
  return STATEMENT_METHODS.flatMap((method) =>
    analysis.callsOf(`${STATEMENTS}.${method}`).map((call) => chainFrom(call, method)),
  ).sort((one, other) => one.path.node.start - other.path.node.start);
}
