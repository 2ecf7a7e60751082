import type { Check, Pending, Verdict } from '../check';

export type Answer = Verdict | Pending;

export function failure(keyword: string, expected: string, value: unknown): Verdict {
  return { kind: 'failed', issues: [{ path: [], keyword, expected, value }] };
}

export const MISSING: Verdict = {
  kind: 'failed',
  issues: [
    { path: [], keyword: 'required', expected: 'is required', value: undefined, received: false },
  ],
};

/** Goes on with `next` once the user's promise has settled. */
export function after<Settled>(
  promise: PromiseLike<Settled>,
  next: (settled: Settled) => Answer,
  rejected?: (reason: unknown) => Verdict,
): Pending {
  const resume = (settled: Settled): Verdict | Promise<Verdict> => {
    const answer = next(settled);
    return answer?.kind === 'pending' ? answer.promise : answer;
  };
  return { kind: 'pending', promise: Promise.resolve(promise).then(resume, rejected) };
}

/** Whether a check passes, without waiting, a value that qualify tries in order to learn about it. */
export function acceptsOnTrial(check: Check, value: unknown): boolean {
  try {
    const answer = check.run(value, true);
    if (answer?.kind === 'pending') answer.promise.catch(() => undefined);
    return answer === undefined || answer.kind === 'output';
  } catch {
    // No caller passed this value to the check, so no caller should see what it caused.
    return false;
  }
}
