import type { Edits } from './edits';
import { removeStatement } from './remove-statement';
import { chainsIn } from './statements';
import type { Analysis } from './analysis';

/** Removes `Contract` statements, with their arguments. */
export function stripStatements(analysis: Analysis, edits: Edits): void {
  for (const { receiver, path } of chainsIn(analysis)) {
    const holder = path.parent?.node.type === 'ChainExpression' ? path.parent.parent : path.parent;
    if (holder?.node.type === 'ExpressionStatement') removeStatement(analysis.tree, edits, holder);
    // Inside a larger expression the chain's value may be used, and that is `Contract` itself.
    else if (receiver) edits.replace({ start: receiver.end, end: path.node.end }, '');
  }
}
