import { toIssues } from '../../../errors/issue';
import { quickTestOf } from '../../quick/quick-test';
import type { Node } from '../graph/node';
import { mistakeAt } from '../graph/site';
import { isFlat, validatorOf } from '../running/validator';

/** Throws a `Mistake` where a default, with the defaults inside it, fails its own schema. */
export function refuseBadDefault(node: Node, value: unknown): void {
  if (!isFlat(node) && quickTestOf(node)?.(value)) return;
  const verdict = validatorOf(node)(value);
  const [issue] = verdict?.kind === 'failed' ? toIssues(verdict.faults, false) : [];
  if (!issue) return;
  const problem = `${issue.property || 'it'} ${issue.message}`;
  throw mistakeAt(node.location, `has a default that fails its own schema: ${problem}`);
}
