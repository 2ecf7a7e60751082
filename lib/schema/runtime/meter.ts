/** Ends a fast judge's work on a value that it cannot be sure of. The interpreter takes over. */
export const UNSURE = new Error('This value is for the interpreter');

const WORK_BETWEEN_SAMPLES = 256;
const HARMLESS_REPEATS = 8;

/**
 * Keeps a fast judge linear. Such a judge remembers no results, so it would go through a shared
 * part once for each way to it. The meter samples the objects that it meets, and ends it once most
 * samples are ones that it has seen before.
 */
export class Meter {
  #work = 0;
  #samples = 0;
  #seen: Set<unknown> | undefined;

  count(value: unknown): void {
    this.#work += Array.isArray(value) ? value.length + 1 : 1;
    if (this.#work > WORK_BETWEEN_SAMPLES) this.#sample(value);
  }

  reset(): void {
    this.#work = this.#samples = 0;
    this.#seen = undefined;
  }

  #sample(value: unknown): void {
    this.#work = 0;
    if (typeof value !== 'object' || value === null) return;
    const { size } = (this.#seen ??= new Set()).add(value);
    if (++this.#samples > 2 * size + HARMLESS_REPEATS) throw UNSURE;
  }
}
