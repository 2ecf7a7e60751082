import { nameOf } from '../support/reflection';
import type { Arbitrary } from 'fast-check';
import {
  defining,
  DefinitionFailure,
  definitionError,
  toDefinitionError,
  within,
} from '../errors/definition-failure';
import type { Entry } from '../errors/stack';
import { printable } from '../errors/text';
import { engineOf } from '../engine-of';
import { engine } from '../root';
import { arrayOf, callable, readRecord, wrongForm } from '../signature/option-forms';
import { isCallable } from '../support/values';
import type { InferInput } from '../types/schema/infer';
import type { Schema } from '../types/schema/schema';
import type { WithoutTypos } from '../types/schema/spelling';
import type { ArbitraryOptions, CheckOptions, CheckResult } from './types';

export type { ArbitraryOptions, CheckOptions, CheckResult, Counterexample } from './types';

/* eslint-disable @typescript-eslint/no-require-imports -- the entry loads where its optional peer is missing */

const INSTALL = 'run: npm install --save-dev fast-check';

function needFastCheck(label: string, entry: Entry): void {
  let loaded: { stringMatching?: unknown };
  try {
    loaded = require('fast-check') as typeof loaded;
  } catch (thrown) {
    const isMissing = /^Cannot find (?:module|package) .fast-check\b/.test(
      (thrown as Error).message,
    );
    throw isMissing ? definitionError(`${label}: needs fast-check; ${INSTALL}`, entry) : thrown;
  }
  // package.json admits an older one, or npm would refuse qualify to a project that has it.
  if (loaded.stringMatching) return;
  throw definitionError(`${label}: needs fast-check 3.10 or later; ${INSTALL}@latest`, entry);
}

function between(least: number, most: number): (value: unknown) => number {
  return (value) => {
    if (Number.isInteger(value) && Number(value) >= least && Number(value) <= most)
      return Number(value);
    if (typeof value !== 'number') throw wrongForm('a whole number', value);
    throw new DefinitionFailure(
      `must be a whole number from ${least} to ${most}, received ${value}`,
    );
  };
}

function anArbitrary(value: unknown): Arbitrary<unknown> {
  if (isCallable((Object(value) as { generate?: unknown }).generate))
    return value as Arbitrary<unknown>;
  throw wrongForm('an arbitrary of fast-check', value);
}

const MAX_INT32 = 2 ** 31 - 1;

const CHECK_FORMS = {
  runs: between(1, MAX_INT32),
  seed: between(-MAX_INT32 - 1, MAX_INT32),
  timeout: between(1, MAX_INT32),
  arbitraries: arrayOf('arbitraries', (one) => (one === undefined ? one : anArbitrary(one))),
  context: anArbitrary,
};

/**
 * A fast-check arbitrary of values that pass a schema. They shrink to values that pass too.
 *
 * @example
 * const port = arbitrary({ type: 'integer', minimum: 1, maximum: 65535 });
 * fc.assert(fc.property(port, (number) => parsePort(String(number)) === number));
 */
export function arbitrary<const S extends Schema, Strict extends boolean = true>(
  schema: S & WithoutTypos<S, Strict>,
  options: ArbitraryOptions<Strict> = {},
): Arbitrary<InferInput<S>> {
  needFastCheck('arbitrary()', arbitrary);
  const { arbitraryOf } = require('./values/source') as typeof import('./values/source');
  return defining('arbitrary()', arbitrary, () => {
    const read = within(['options'], () => readRecord(options, { instance: engineOf }, 'option'));
    const { environment } = read.instance ?? engine;
    return within(['schema'], () => arbitraryOf(environment.read(schema), environment));
  }) as Arbitrary<InferInput<S>>;
}

/**
 * Calls a wrapper with arguments that its signature accepts, and rejects with the smallest call that
 * fails, as a `Counterexample`. The calls are real, side effects included.
 *
 * @example
 * it('keeps its contract', () => check(withdraw));
 */
export async function check(
  wrapper: ((...args: never) => unknown) | (abstract new (...args: never) => unknown),
  options: CheckOptions = {},
): Promise<CheckResult> {
  needFastCheck('check()', check);
  const { search } = require('./calls/search') as typeof import('./calls/search');
  const [given, read] = defining(
    'check()',
    check,
    () =>
      [
        within(['wrapper'], () => callable(wrapper)),
        within(['options'], () => readRecord(options, CHECK_FORMS, 'option')),
      ] as const,
  );
  const name = nameOf(given);
  try {
    return await search(given, read);
  } catch (thrown) {
    throw toDefinitionError(thrown, `check(${printable(name)})`, check, name);
  }
}
