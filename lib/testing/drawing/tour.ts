import type { Steering } from './draw';

/** How many draws take the same option everywhere, which puts several values on a bound at once. */
const LEANINGS = 4;
const MAX_TARGETS = 400;

/** The boundaries of a value: each option of each decision, with all else left to chance. */
export class Tour {
  readonly #targets = new Set(['/']);

  add(place: string): void {
    if (this.#targets.size < MAX_TARGETS) this.#targets.add(place);
  }

  /** Each draw adds the decisions that it meets below its target, so the outer ones come first. */
  *steerings(): Generator<Steering, undefined> {
    for (let leaning = 0; leaning < LEANINGS; leaning++) yield { leaning };
    for (const target of this.#targets) yield { target, tour: this };
  }
}
