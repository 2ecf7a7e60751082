import type { Arbitrary } from 'fast-check';
import type { InferInput } from '../types/schema/infer.js';
import type { Schema } from '../types/schema/schema.js';
import type { WithoutTypos } from '../types/schema/spelling.js';
import testing, { type ArbitraryOptions } from './index.js';

export type { ArbitraryOptions, CheckOptions, CheckResult, Counterexample } from './index.js';

// To the compiler, the `Arbitrary` that `import` gives is another class than the one of `require`.
/** A fast-check arbitrary of values that pass a schema. They shrink to values that pass too. */
export const arbitrary = testing.arbitrary as unknown as <
  const S extends Schema,
  Strict extends boolean = true,
>(
  schema: S & WithoutTypos<S, Strict>,
  options?: ArbitraryOptions<Strict>,
) => Arbitrary<InferInput<S>>;

export const { check } = testing;
