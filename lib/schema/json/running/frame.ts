import { MAX_ISSUES } from '../../../errors/failure';
import type { Path } from '../../../errors/path';
import { rethrowIfTooDeep } from '../../runtime/contents';
import { MAX_LEVELS, TooDeep } from '../../runtime/depth';
import { Numbering } from '../../runtime/numbering';
import type { Report } from '../assertions/assertion';
import type { UserCheck } from '../graph/node';
import type { AjvError } from './finding';
import { Place } from './place';
import { reportsOf } from './user-check';

/** A function that Ajv wrote. */
export interface Routine {
  (this: Frame, value: unknown): boolean;
  errors: AjvError[] | null;
}

/** The keys and indexes that keywords have dealt with. `true` stands for all of them. */
export type Evaluated = (PropertyKey | true)[];

// An exhausted stack is the value's doing only when the check is already deep in it.
const CALLS_THAT_EXPLAIN_AN_OVERFLOW = 32;
const CALLS_BEFORE_SHARING = 4;

/** One call of a routine, which sees it as `this`. */
export class Frame {
  /** How many errors the routine may collect before it stops. */
  limit = MAX_ISSUES;
  evaluated: Evaluated | undefined = undefined;
  readonly #routines: readonly Routine[];
  readonly #caller: Frame | undefined;
  readonly #keys: Path;
  readonly #level: number;
  readonly #calls: number;
  #place: Place | undefined;
  #numbering: Numbering | undefined;
  /** An earlier call, moved on at each power of two: a cycle soon comes back to it (Brent). */
  #markedRoutine: Routine | undefined;
  #markedValue: unknown;

  constructor(routines: readonly Routine[], caller?: Frame, keys: Path = []) {
    this.#routines = routines;
    this.#caller = caller;
    this.#keys = keys;
    this.#level = caller ? caller.#level + keys.length : 0;
    this.#calls = caller ? caller.#calls + 1 : 0;
  }

  /** Judges the value under `keys` by another routine, and returns its errors. */
  call(
    index: number,
    value: unknown,
    keys: Path,
    limit: number,
    evaluated?: Evaluated,
  ): AjvError[] | null {
    const routine = this.#routines[index] as Routine;
    const frame = new Frame(this.#routines, this, keys);
    const isCycle = routine === this.#markedRoutine && value === this.#markedValue;
    if (isCycle || frame.#level > MAX_LEVELS) throw new TooDeep();
    const movesMark = (frame.#calls & this.#calls) === 0;
    frame.#markedRoutine = movesMark ? routine : this.#markedRoutine;
    frame.#markedValue = movesMark ? value : this.#markedValue;
    frame.limit = limit;
    frame.evaluated = evaluated;
    try {
      if (routine.call(frame, value)) return null;
    } catch (thrown) {
      if (this.#calls === CALLS_THAT_EXPLAIN_AN_OVERFLOW) rethrowIfTooDeep(thrown);
      throw thrown;
    }
    const errors = routine.errors as AjvError[];
    // They hold the value, which the routine must not keep alive.
    routine.errors = null;
    return errors.length > limit ? errors.slice(0, limit) : errors;
  }

  /** Asks a check of the user's. One that can be asked again about this place runs only once. */
  consult(check: UserCheck, value: unknown, keys: Path, mayRepeat: boolean): readonly Report[] {
    if (!mayRepeat) return reportsOf(check, value);
    const { identity } = check;
    const { answers } = this.#ownPlace().at(keys);
    const known = answers.find((one) => one.identity === identity && Object.is(one.value, value));
    if (known) return known.reports;
    const reports = reportsOf(check, value);
    answers.push({ identity, value, reports });
    return reports;
  }

  /**
   * Under a recursive schema, `uniqueItems` would read a deep part again at every level above it.
   * So below the first few calls, what it has read is kept for the calls inside.
   */
  numbering(): Numbering | undefined {
    if (this.#calls < CALLS_BEFORE_SHARING) return undefined;
    return (this.#numbering ??= this.#caller?.numbering() ?? new Numbering());
  }

  path(): Path {
    const parts = [this.#keys];
    for (let frame = this.#caller; frame; frame = frame.#caller) parts.push(frame.#keys);
    return ([] as PropertyKey[]).concat(...parts.reverse());
  }

  #ownPlace(): Place {
    return (this.#place ??= this.#caller ? this.#caller.#ownPlace().at(this.#keys) : new Place());
  }
}
