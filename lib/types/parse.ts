import type { OrAbsent } from './call/result';
import type { Defined } from './helpers';
import type { WholeValue } from './schema/infer';
import type { Presence, StandardSchema } from './schema/kinds';
import type { HasDefault } from './schema/presence';
import type { ValueOf } from './schema/value';

/** The options of `parse`. */
export interface ParseOptions {
  /**
   * `true` reads a string that the schema refuses as the number, boolean, bigint or date that it
   * spells exactly, and a lone value as a list of one.
   */
  readonly coerce?: boolean | undefined;
}

/** What `is` narrows a value to. Nothing is filled or transformed, so it is the schema's input. */
export type Guarded<S> = OrAbsent<S, ValueOf<S, never, S>>;

/** What `parse` takes. */
export type Unparsed<S> =
  OrAbsent<S, ValueOf<S, 'unfilled', S>> | (HasDefault<S> extends true ? undefined : never);

type Completed<S> = S extends StandardSchema | Presence<unknown, StandardSchema>
  ? WholeValue<S, 'output'>
  : OrAbsent<S, ValueOf<S, 'filled', S>>;

/** What `parse` returns. */
export type Parsed<S> = HasDefault<S> extends true ? Defined<Completed<S>> : Completed<S>;
