import { printable } from '../../errors/text';
import { isThenable } from '../../support/promises';
import { nameOf } from '../../support/reflection';
import type { Verdict } from '../check';
import { issuesFromAjv } from './ajv-errors';
import { BaseCheck } from './base-check';
import { after, type Answer, failure } from './verdicts';

interface Predicate {
  (value: unknown): unknown;
  /** Ajv's mark on a validator that resolves to the value, or rejects with its errors. */
  $async?: unknown;
}

/** A function written in place takes its name from the option, which says nothing about it. */
const NO_NAMES = ['', 'args', 'context', 'rest', 'returns', 'yields'];

function expectationOf(predicate: Predicate): string {
  const name = nameOf(predicate);
  return `must satisfy ${NO_NAMES.includes(name) ? 'its predicate' : printable(name)}`;
}

/** A function whose truthy answer is a pass. */
export class PredicateCheck extends BaseCheck {
  /** A field of this class alone is a constant to V8, which can then inline the predicate. */
  readonly #predicate = this.schema as Predicate;
  /** A union or `'match'` may hear a refusal at every call. */
  #expected: string | undefined;

  run(value: unknown): Answer {
    const predicate = this.#predicate;
    const answer = predicate(value);
    if (isThenable(answer)) return this.#await(answer, value);
    return answer ? undefined : this.#refuse(value, predicate);
  }

  #await(answer: PromiseLike<unknown>, value: unknown): Answer {
    if (this.#predicate.$async !== true) {
      return after(answer, (settled) => (settled ? undefined : this.#refuse(value, this.schema)));
    }
    return after(
      answer,
      () => undefined,
      (reason) => {
        if ((Object(reason) as { ajv?: unknown }).ajv !== true) throw reason;
        return this.#refuse(value, reason);
      },
    );
  }

  #refuse(value: unknown, errorHolder: unknown): Verdict {
    const issues = issuesFromAjv(errorHolder, value);
    if (issues.length > 0) return { kind: 'failed', issues };
    return failure('predicate', (this.#expected ??= expectationOf(this.#predicate)), value);
  }
}
