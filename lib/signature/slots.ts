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
  for (const option of ['validate', 'last', 'asyncValidate', 'throws'] as const) {
    for (const [slot, check] of terms[option]?.entries() ?? []) at([option, slot], check);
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
  readonly #lastFillers: readonly (Filler | undefined)[];
  #refusesNull: Map<Check, boolean> | undefined;
  /** How many slots a call fills even when it passes nothing. */
  readonly filledByDefault: number;
  /** Whether `filled` can give another value than it gets. */
  readonly fills: boolean;
  /** Whether filling may call a `makeDefault`. */
  readonly makesDefaults: boolean;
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
    this.#lastFillers = terms.last.map((check, index) =>
      within(['last', index], () => check?.filler(terms.deepDefaults)),
    );
    this.wrapsFunctions = [...terms.validate, terms.rest, ...terms.last].some(
      (check) => check?.signature,
    );
    const fillers = [...this.#fillers, this.#restFiller, ...this.#lastFillers];
    this.fills = terms.nullAsMissing || fillers.some(Boolean);
    this.makesDefaults = fillers.some((fill) => fill?.runsUserCode);
    this.filledByDefault = this.#fillers.findLastIndex((fill) => fill?.fillsMissing) + 1;
  }

  /** Compiles the schemas now, as if they were hot. */
  optimise(): void {
    forEachCheck(this.#signature, (check) => {
      check.optimise();
    });
  }

  /**
   * Which entry of `last` describes a slot, if any does. Here and below, `length` is the number of
   * placed values, since `last` counts from their end.
   */
  indexInLast(slot: number, length: number): number | undefined {
    const { terms, slotCount } = this.#signature;
    const index = slot - Math.max(length - terms.last.length, slotCount);
    return index >= 0 && index < terms.last.length ? index : undefined;
  }

  checkAt(slot: number, length = Infinity): Check | undefined {
    const { checks, terms } = this.#signature;
    if (slot < checks.length) return checks[slot];
    const index = this.indexInLast(slot, length);
    return index === undefined ? terms.rest : terms.last[index];
  }

  fillerAt(slot: number, length = Infinity): Filler | undefined {
    if (slot < this.#fillers.length) return this.#fillers[slot];
    const index = this.indexInLast(slot, length);
    return index === undefined ? this.#restFiller : this.#lastFillers[index];
  }

  /** Whether a slot needs an argument. Ask only where that counts: a Standard Schema may run. */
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
  filled(slot: number, value: unknown, length?: number): unknown {
    const given = value === null && this.dropsNull(slot) ? undefined : value;
    const fill = this.fillerAt(slot, length);
    return fill ? fill(given) : given;
  }
}

export function refusesNull(check: Check): boolean {
  try {
    const verdict = check.run(null, true);
    if (verdict?.kind === 'pending') verdict.promise.catch(() => undefined);
    return verdict !== undefined && verdict.kind !== 'output';
  } catch {
    // A predicate that cannot even read `null` does not accept it.
    return true;
  }
}
