import { toIssues } from '../../../errors/issue';
import { quickTestOf } from '../../quick/quick-test';
import type { Node } from '../graph/node';
import { definitionFailureAt } from '../graph/site';
import { isFlat, validatorOf } from '../running/validator';

/** Throws a `DefinitionFailure` where a default, with the defaults inside it, fails its own schema. */
export function refuseBadDefault(node: Node, value: unknown): void {
  if (!isFlat(node) && quickTestOf(node)?.(value)) return;
  const verdict = validatorOf(node)(value);
  const [issue] = verdict?.kind === 'failed' ? toIssues(verdict.issues, false) : [];
  if (!issue) return;
  const problem = `${issue.property || 'it'} ${issue.message}`;
  throw definitionFailureAt(node.location, `has a default that fails its own schema: ${problem}`);
}
