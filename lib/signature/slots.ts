import { within } from '../errors/definition-failure';
import type { Path } from '../errors/path';
import type { Check, Filler } from '../schema/check';
import type { Signature } from './signature';

function forEachCheck({ terms }: Signature, work: (check: Check) => void): void {
  const at = (path: Path, check: Check | undefined): void => {
    within(path, () => {
      if (check) work(check);
    });
  };
  for (const option of ['validate', 'asyncValidate'] as const) {
    for (const [slot, check] of terms[option].entries()) at([option, slot], check);
  }
  for (const option of ['rest', 'args', 'context', 'returns', 'yields'] as const) {
    at([option], terms[option]);
  }
}

/** What a signature's schemas say about its slots. It is worked out at the first call. */
export class Slots {
  readonly #signature: Signature;
  readonly #fillers: readonly (Filler | undefined)[];
  readonly #restFiller: Filler | undefined;
  #refusesNull: Map<Check, boolean> | undefined;
  /** How many slots a call fills even when it passes nothing. */
  readonly filledByDefault: number;
  /** Whether an argument, or the callback, has a `signature`. */
  readonly wrapsFunctions: boolean;

  /** Throws a `DefinitionFailure` for what only a compile can find. */
  constructor(signature: Signature) {
    const { terms, checks } = signature;
    forEachCheck(signature, (check) => {
      check.prepare();
    });
    this.#signature = signature;
    this.#fillers = checks.map((check, slot) =>
      within(['validate', slot], () => check?.filler(terms.deepDefaults)),
    );
    this.#restFiller = within(['rest'], () => terms.rest?.filler(terms.deepDefaults));
    this.wrapsFunctions = [...terms.validate, terms.rest].some((check) => check?.signature);
    this.filledByDefault = checks.findLastIndex((check) => check?.hasDefault()) + 1;
  }

  /** Compiles the schemas now, as if they were hot. */
  optimise(): void {
    forEachCheck(this.#signature, (check) => {
      check.optimise();
    });
  }

  checkAt(slot: number): Check | undefined {
    const { checks, terms } = this.#signature;
    return slot < checks.length ? checks[slot] : terms.rest;
  }

  fillerAt(slot: number): Filler | undefined {
    return slot < this.#fillers.length ? this.#fillers[slot] : this.#restFiller;
  }

  /** It may ask a Standard Schema about `undefined`, so it is only used where the answer counts. */
  isRequired(slot: number): boolean {
    const check = this.#signature.checks[slot];
    return check !== undefined && !check.hasDefault() && check.isRequired();
  }

  /** Whether `nullAsMissing` reads a `null` in this slot as `undefined`. */
  dropsNull(slot: number): boolean {
    const check = this.#signature.checks[slot];
    if (!this.#signature.terms.nullAsMissing || !check || this.isRequired(slot)) return false;
    this.#refusesNull ??= new Map();
    if (!this.#refusesNull.has(check)) this.#refusesNull.set(check, refusesNull(check));
    return this.#refusesNull.get(check) === true;
  }

  /** The value that a slot holds once its defaults are filled. */
  filled(slot: number, value: unknown): unknown {
    const given = value === null && this.dropsNull(slot) ? undefined : value;
    const fill = this.fillerAt(slot);
    return fill ? fill(given) : given;
  }
}

export function refusesNull(check: Check): boolean {
  try {
    const verdict = check.run(null);
    if (verdict?.kind === 'pending') verdict.promise.catch(() => undefined);
    return verdict !== undefined && verdict.kind !== 'output';
  } catch {
    // A predicate that cannot even read `null` does not accept it.
    return true;
  }
}
