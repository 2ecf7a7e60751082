import { describeType } from '../../errors/describe-value';
import { MAX_ISSUES } from '../../errors/failure';
import type { RawIssue } from '../../errors/issue';
import { oneLine } from '../../errors/text';
import { isThenable } from '../../support/promises';
import type { Verdict } from '../check';
import { BaseCheck } from './base-check';
import { after, type Answer, failure } from './verdicts';

interface StandardIssue {
  readonly message: unknown;
  readonly path?: Iterable<unknown>;
}

interface StandardResult {
  readonly value?: unknown;
  readonly issues?: ArrayLike<StandardIssue>;
}

interface StandardProperties {
  validate(value: unknown): unknown;
}

function keyOf(step: unknown): PropertyKey {
  const key = typeof step === 'object' && step !== null && 'key' in step ? step.key : step;
  const isKey = typeof key === 'string' || typeof key === 'number' || typeof key === 'symbol';
  // The key of a `Map` can be any value.
  return isKey ? key : describeType(key);
}

function toRawIssue(issue: StandardIssue): RawIssue {
  const { message, path = [] } = issue;
  return {
    path: Array.from(path, keyOf),
    keyword: 'standard',
    expected: oneLine(String(message)),
    value: undefined,
    received: false,
    params: issue,
  };
}

function toVerdict(result: unknown, value: unknown): Verdict {
  const isResult = typeof result === 'object' && result !== null;
  const { issues, value: output }: StandardResult = isResult ? result : { issues: [] };
  if (!issues) return { kind: 'output', value: output };
  if (!issues.length) return failure('standard', 'must satisfy its schema', value);
  const length = Math.min(issues.length, MAX_ISSUES);
  const found = Array.from({ length }, (_, index) => toRawIssue(issues[index] as StandardIssue));
  return { kind: 'failed', issues: found };
}

/** A schema of zod, valibot, arktype or any other library that has `~standard`. */
export class StandardCheck extends BaseCheck {
  override readonly transforms = true;
  readonly #standard = (this.schema as { '~standard': StandardProperties })['~standard'];
  #isRequired: boolean | undefined;

  run(value: unknown): Answer {
    const result = this.#standard.validate(value);
    if (isThenable(result)) return after(result, (settled) => toVerdict(settled, value));
    return toVerdict(result, value);
  }

  override isRequired(): boolean {
    return (this.#isRequired ??= !this.#acceptsUndefined());
  }

  #acceptsUndefined(): boolean {
    try {
      const answer = this.run(undefined);
      if (answer?.kind === 'pending') answer.promise.catch(() => undefined);
      return answer?.kind === 'output';
    } catch {
      // No caller passed this `undefined`, so no caller should see what it caused.
      return false;
    }
  }
}
