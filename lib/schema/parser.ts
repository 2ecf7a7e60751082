import type { Check, Filler } from './check';
import type { Environment } from './environment';
import type * as Coercion from './coercion/coercer';
import { graphOfCheck } from './json/graph-check';
import type { Answer } from './kinds/verdicts';

/** Judges a value that is no argument, so `undefined` is refused as it is of a result. */
export function judgeValue(check: Check, value: unknown): Answer {
  return (value === undefined ? check.forResult() : check).run(value);
}

/** What `parse` does to a value before it is judged. */
export class Parser {
  readonly #fill: Filler | undefined;
  #coerce: Coercion.Coercer | undefined;

  /** Throws a `DefinitionFailure` for a reference that leads nowhere, or a bad default. */
  constructor(
    readonly check: Check,
    private readonly environment: Environment,
  ) {
    this.#fill = check.filler(true);
  }

  /** Coercion comes first, since a value's type or tag selects the branch whose defaults apply. */
  complete(value: unknown, coerces: boolean): unknown {
    const coerced = coerces ? (this.#coerce ??= this.#loadCoercer())(value) : value;
    return this.#fill ? this.#fill(coerced) : coerced;
  }

  #loadCoercer(): Coercion.Coercer {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- a program that never coerces starts sooner
    const { coercerOf } = require('./coercion/coercer') as typeof Coercion;
    return coercerOf(graphOfCheck(this.check, this.environment), 'text');
  }
}
