import { toIssues } from '../../../errors/issue';
import { markHandled } from '../../../support/promises';
import { definitionFailureAt } from '../graph/linker';
import type { Node } from '../graph/node';
import { verdictOf } from '../interpret/verdict';
import { Walk } from '../interpret/walk';

/** Throws a `DefinitionFailure` where a default, with the defaults inside it, fails its own schema. */
export function refuseBadDefault(node: Node, value: unknown): void {
  const verdict = verdictOf(new Walk(node, {}), value);
  if (verdict?.kind === 'pending') markHandled(verdict.promise);
  const [issue] = verdict?.kind === 'failed' ? toIssues(verdict.issues, false) : [];
  if (!issue) return;
  const problem = `${issue.property || 'it'} ${issue.message}`;
  throw definitionFailureAt(node.location, `has a default that fails its own schema: ${problem}`);
}
