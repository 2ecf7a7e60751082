import { UnawaitableCheck } from '../../runtime/unawaitable';
import type { Report } from '../assertions/assertion';
import type { UserCheck } from '../graph/node';

const NONE: readonly Report[] = [];

/** Runs a check inside a JSON Schema, where it only checks, and cannot be awaited. */
export function reportsOf(check: UserCheck, value: unknown): readonly Report[] {
  const answer = check.run(value);
  if (answer === undefined || answer.kind === 'output') return NONE;
  if (answer.kind === 'failed') return answer.issues.map((issue) => () => issue);
  if (answer.kind === 'pending') answer.promise.catch(() => undefined);
  throw new UnawaitableCheck();
}
