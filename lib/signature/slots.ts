import { within } from '../errors/definition-failure';
import type { Path } from '../errors/path';
import type { Check, Filler } from '../schema/check';
import { acceptsOnTrial } from '../schema/kinds/verdicts';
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
    const fillerOf = (check: Check | undefined, ...path: Path): Filler | undefined =>
      within(path, () => check?.filler(terms.deepDefaults));
    const leading = checks.map((check, slot) => fillerOf(check, 'validate', slot));
    const fillers = [
      ...leading,
      fillerOf(terms.rest, 'rest'),
      ...terms.last.map((check, index) => fillerOf(check, 'last', index)),
    ];
    this.wrapsFunctions = [...terms.validate, terms.rest, ...terms.last].some(
      (check) => check?.signature,
    );
    this.fills = terms.nullAsMissing || fillers.some(Boolean);
    this.makesDefaults = fillers.some((fill) => fill?.runsUserCode);
    this.filledByDefault = leading.findLastIndex((fill) => fill?.fillsMissing) + 1;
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

  /** A check remembers its filler, and the constructor has asked each for it. */
  fillerAt(slot: number, length?: number): Filler | undefined {
    return this.checkAt(slot, length)?.filler(this.#signature.terms.deepDefaults);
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
    if (!this.#refusesNull.has(check)) this.#refusesNull.set(check, !acceptsOnTrial(check, null));
    return this.#refusesNull.get(check) === true;
  }

  /** The value that a slot holds once its defaults are filled. */
  filled(slot: number, value: unknown, length?: number): unknown {
    const given = value === null && this.dropsNull(slot) ? undefined : value;
    const fill = this.fillerAt(slot, length);
    return fill ? fill(given) : given;
  }
}
