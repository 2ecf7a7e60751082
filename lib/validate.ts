import type { Engine } from './engine';
import { toDefinitionError, under } from './errors/definition-failure';
import { unawaitableAt, wordFailure } from './errors/failure';
import { toIssues } from './errors/issue';
import { QualifyError } from './errors/qualify-error';
import { type Entry, errorAt } from './errors/stack';
import type { Pending, Verdict } from './schema/check';
import { markHandled } from './support/promises';
import type { Validation } from './types/qualify';

function cannotAwait(entry: Entry): QualifyError {
  const failure = unawaitableAt('the value');
  const message = `validate(): ${wordFailure(failure, false).text}; use validateAsync()`;
  return errorAt(entry, () => new QualifyError(message, { code: failure.code }));
}

/** `validate` and `validateAsync` of one engine. */
export function validators(engine: Engine): {
  validate: (value: unknown, schema: unknown) => Validation;
  validateAsync: (value: unknown, schema: unknown) => Promise<Validation>;
} {
  function run(value: unknown, schema: unknown, label: string, entry: Entry): Verdict | Pending {
    try {
      return engine.environment.read(schema).run(value, entry === validateAsync);
    } catch (thrown) {
      throw toDefinitionError(under(['schema'], thrown), label, entry);
    }
  }

  function conclude(verdict: Verdict): Validation {
    if (verdict === undefined || verdict.kind === 'output') return { valid: true, errors: [] };
    return { valid: false, errors: toIssues(verdict.issues, engine.settings.showValues) };
  }

  function validate(value: unknown, schema: unknown): Validation {
    const verdict = run(value, schema, 'validate()', validate);
    if (verdict === undefined) return { valid: true, errors: [] };
    if (verdict.kind !== 'pending') return conclude(verdict);
    markHandled(verdict.promise);
    throw cannotAwait(validate);
  }

  async function validateAsync(value: unknown, schema: unknown): Promise<Validation> {
    const verdict = run(value, schema, 'validateAsync()', validateAsync);
    return conclude(verdict?.kind === 'pending' ? await verdict.promise : verdict);
  }

  return { validate, validateAsync };
}
