import type { ErrorCode } from '../../errors/codes';
import { QualifyError } from '../../errors/qualify-error';
import { type Entry, labelFor, noteCallSite } from '../../errors/stack';
import type { Callable } from '../../support/values';
import { type Check, contractNamed, demand, engine, isRecord, report } from '../core';
import { reworded } from './errors';
import { lenientEngine } from './lenient';
import type { LegacyOptions } from './options';
import { toProblems, wordProblems } from './wording';

/** 0.0.5 failed every value under a schema that was no object, and filled no argument's default. */
function forEngine(schema: unknown): unknown {
  if (!isRecord(schema)) return schema === undefined ? schema : false;
  if (!Object.hasOwn(schema, 'default')) return schema;
  return Object.fromEntries(Object.entries(schema).filter(([keyword]) => keyword !== 'default'));
}

function hasCode(thrown: unknown, code: ErrorCode): thrown is QualifyError {
  return thrown instanceof QualifyError && thrown.code === code;
}

function wordInvalid(
  subject: string,
  error: QualifyError,
  value: unknown,
  schema: unknown,
): string {
  return wordProblems(subject, toProblems(error.errors, value, schema), schema);
}

/**
 * The engine's checks for one wrapper, whose failures are thrown in 0.0.5's words. The body stands
 * outside them, so that nothing which it throws is taken for a failure.
 */
export class Checks {
  readonly #terms: LegacyOptions;
  readonly #name: string;
  readonly #label: string;
  readonly #argumentChecker: Callable;
  readonly #returns: Check | undefined;

  constructor(terms: LegacyOptions, name: string, entry: Entry) {
    const lenient = lenientEngine();
    const { min, max } = terms;
    const validate = terms.validate.map(forEngine);
    // 0.0.5 allowed more schemas than `max`, which one wrapper of the engine does not.
    const stages =
      validate.length > (max ?? Infinity) ? [{ validate }, { min, max }] : [{ validate, min, max }];
    this.#argumentChecker = stages.reduce<Callable>(
      (next, options) => lenient.wrap({ ...options, name, deepDefaults: true }, next, entry),
      (...values) => values,
    );
    // `returns` is read as an argument's schema is, under which `undefined` passes unless it is required.
    this.#returns =
      terms.returns === undefined
        ? undefined
        : lenient.read(forEngine(terms.returns), 'create()', entry);
    this.#terms = terms;
    this.#name = name;
    this.#label = labelFor(name, noteCallSite(entry))();
  }

  noCallback(entry: Entry): unknown {
    const contract = contractNamed(this.#label, engine.settings, this.#name);
    const failure = { code: 'ERR_QUALIFY_NO_CALLBACK', about: 'No callback function' } as const;
    const thrown = report({ contract, entry }, failure)?.error;
    return hasCode(thrown, failure.code) ? reworded(thrown, failure.about, entry) : thrown;
  }

  /** Returns the arguments for the body, with the defaults inside them. */
  checkArguments(values: unknown[], entry: Entry): unknown[] {
    try {
      return this.#argumentChecker(...values) as unknown[];
    } catch (thrown) {
      const { min = 0, validate } = this.#terms;
      if (hasCode(thrown, 'ERR_QUALIFY_ARITY')) {
        const message = values.length < min ? 'Not enough arguments!' : 'Too many arguments!';
        throw reworded(thrown, message, entry);
      }
      if (!hasCode(thrown, 'ERR_QUALIFY_ARGUMENT') || thrown.index === undefined) throw thrown;
      const { index } = thrown;
      const message = wordInvalid(`Argument #${index}`, thrown, values[index], validate[index]);
      throw reworded(thrown, message, entry);
    }
  }

  checkResult(value: unknown, entry: Entry): void {
    if (!this.#returns) return;
    const code = 'ERR_QUALIFY_RESULT';
    try {
      const label = this.#label;
      demand(engine.settings, this.#returns, value, {
        code,
        label,
        functionName: this.#name,
        subject: 'returned value',
        entry,
      });
    } catch (thrown) {
      if (!hasCode(thrown, code)) throw thrown;
      const message = wordInvalid('Returned value', thrown, value, this.#terms.returns);
      throw reworded(thrown, message, entry);
    }
  }
}
