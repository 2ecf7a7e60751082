import { STATEMENTS } from './imports';
import type { CallSite, Survey } from './survey';
import { keyName, type Node, unwrap } from './syntax';
import type { Site } from './walk';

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
  readonly site: Site;
  readonly hasGuarantee: boolean;
}

function chainFrom(first: CallSite, firstMethod: string): Chain {
  const methods = [firstMethod];
  let site: Site = first;
  for (;;) {
    const access = site.parent?.node;
    const call = site.parent?.parent;
    if (access?.type !== 'MemberExpression' || access.object !== site.node) break;
    if (call?.node.type !== 'CallExpression' || call.node.callee !== access) break;
    const method = keyName(access.property, access.computed) ?? '';
    if (!STATEMENT_METHODS.includes(method)) break;
    methods.push(method);
    site = call;
  }
  const callee = unwrap(first.node.callee);
  return {
    receiver: callee === first.node.callee && 'object' in callee ? callee.object : undefined,
    site,
    hasGuarantee: methods.some((method) => method.startsWith('guarantees')),
  };
}

/** In the order of the text. */
export function chainsIn(survey: Survey): Chain[] {
  return STATEMENT_METHODS.flatMap((method) =>
    survey.callsOf(`${STATEMENTS}.${method}`).map((call) => chainFrom(call, method)),
  ).sort((one, other) => one.site.node.start - other.site.node.start);
}
