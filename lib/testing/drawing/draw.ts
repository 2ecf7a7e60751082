import type { Random } from 'fast-check';
import type { Node } from '../../schema/json/graph/node';
import type { Tour } from './tour';

/** A value, and the simpler ones that fast-check may try in its place. */
export interface Made<Value = unknown> {
  readonly value: Value;
  smaller(): Iterable<Made<Value>>;
}

/** Unlike an arbitrary, a maker may give up, so a schema that nothing passes cannot hang it. */
export type Maker<Value = unknown> = (draw: Draw) => Made<Value> | undefined;

/** The work that one value may take. It is a count and no clock, so that a seed repeats. */
export const FUEL = 30_000;
/** Past either of these, a value gets only the parts that it must have. */
const FUEL_FOR_OPTIONAL_PARTS = 300;
const LEVELS_WITH_OPTIONAL_PARTS = 5;
const MAX_LEVELS = 64;

/** How a draw departs from chance. */
export interface Steering {
  /** The decisions to take, as a place that the tour has met: `'/part0/kind2/'`. */
  readonly target?: string;
  readonly tour?: Tour;
  /** The option to take at every decision. 0 gives the simplest value. */
  readonly leaning?: number;
}

/** The making of one whole value. */
export class Draw {
  spent = 0;
  /** The innermost schema for which no value was found. */
  obstacle: Node | undefined;
  #limit = FUEL;
  #start = 0;
  #level = 0;
  #place = '/';

  constructor(
    readonly random: Random,
    private steering: Steering = {},
  ) {}

  get isSteered(): boolean {
    return (this.steering.target ?? this.leaning) !== undefined;
  }

  get leaning(): number | undefined {
    return this.steering.leaning;
  }

  /** Whether the value is large or deep enough, and what is left of it should be small. */
  get isFull(): boolean {
    const isLarge = this.spent - this.#start > FUEL_FOR_OPTIONAL_PARTS;
    return isLarge || this.#level > LEVELS_WITH_OPTIONAL_PARTS;
  }

  /** Whether the work may go on. */
  spend(amount = 1): boolean {
    return (this.spent += amount) < this.#limit && this.#level < MAX_LEVELS;
  }

  below(count: number): number {
    return this.random.nextInt(0, count - 1);
  }

  chance(probability: number): boolean {
    return this.below(1000) < probability * 1000;
  }

  /** Shows the tour a step that could be taken here, and tells whether this draw must take it. */
  aimsAt(step: string): boolean {
    const { target, tour } = this.steering;
    if (target === undefined) return false;
    const place = `${this.#place}${step}/`;
    if (this.#place.startsWith(target)) tour?.add(place);
    return target.startsWith(place);
  }

  /** Which of several options the steering asks for, if any. */
  steered(name: string, count: number): number | undefined {
    if (this.leaning !== undefined) return this.leaning % count;
    let aimed: number | undefined;
    for (let index = 0; index < count && this.steering.target !== undefined; index++) {
      if (this.aimsAt(`${name}${index}`)) aimed = index;
    }
    return aimed;
  }

  take<Value>(step: string, make: Maker<Value>): Made<Value> | undefined {
    const [before, { target }] = [this.#place, this.steering];
    if (target === undefined) return make(this);
    const place = (this.#place += `${step}/`);
    const made =
      target.startsWith(place) || place.startsWith(target) ? make(this) : this.freely(make);
    this.#place = before;
    return made;
  }

  /** Makes a property or an item. One that is optional may use only a share of the fuel. */
  part<Value>(step: string, make: Maker<Value>, isOptional = false): Made<Value> | undefined {
    const [obstacle, limit] = [this.obstacle, this.#limit];
    if (isOptional) this.#limit = this.spent + (limit - this.spent) / 4;
    this.#level++;
    const made = this.take(step, make);
    this.#level--;
    this.#limit = limit;
    if (isOptional) this.obstacle = obstacle;
    return made;
  }

  /** Makes a value by chance alone, as a second try must. */
  freely<Value>(make: Maker<Value>): Made<Value> | undefined {
    const { steering } = this;
    this.steering = {};
    const made = make(this);
    this.steering = steering;
    return made;
  }

  /** For a second try, where the smallest value would be the same again. */
  afresh<Value>(make: Maker<Value>): Made<Value> | undefined {
    return this.anew(() => this.freely(make));
  }

  /** Makes a value of the usual size, however large the whole has grown. */
  anew<Value>(make: Maker<Value>): Made<Value> | undefined {
    const start = this.#start;
    this.#start = this.spent;
    const made = make(this);
    this.#start = start;
    return made;
  }
}
