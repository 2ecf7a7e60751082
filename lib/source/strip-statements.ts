import type { Edits } from './edits';
import { removeStatement } from './remove-statement';
import { chainsIn } from './statements';
import type { Survey } from './survey';

/** Removes `Contract` statements, with their arguments. */
export function stripStatements(survey: Survey, edits: Edits): void {
  for (const { receiver, site } of chainsIn(survey)) {
    const holder = site.parent?.node.type === 'ChainExpression' ? site.parent.parent : site.parent;
    if (holder?.node.type === 'ExpressionStatement') removeStatement(survey.tree, edits, holder);
    // Inside a larger expression the chain's value may be used, and that is `Contract` itself.
    else if (receiver) edits.replace({ start: receiver.end, end: site.node.end }, '');
  }
}
