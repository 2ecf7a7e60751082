import { TooDeep } from '../../../support/depth';
import { type Node, partsInPlace } from '../graph/node';
import { reachByNames } from '../graph/walks';
import type { UserCheck } from '../keywords/assertion';
import { type Outcome, under } from './outcome';

/** The keys and indexes that keywords have dealt with. `true` stands for all of them. */
export type Evaluated = (PropertyKey | true)[];

/**
 * What one keyword with subschemas, or one group of them, asks of a value.
 *
 * @param room How many issues are wanted. It is 1 where only the verdict and a reason count.
 * @param evaluated Given where an `unevaluated…` keyword around it will need to know.
 */
export type Step = (visit: Visit, room: number, evaluated: Evaluated | undefined) => Outcome;

/** What a step can ask of the walk that it is a part of. */
export interface Walker {
  /** The whole value is a list of arguments, whose items may be left out as properties may. */
  readonly isArgumentList: boolean;
  /** A step adds the work that it does without a subschema, so that a slow result is kept. */
  steps: number;
  judge(node: Node, visit: Visit, room: number, evaluated?: Evaluated): Outcome;
  ask(check: UserCheck, visit: Visit): Outcome;
}

/** The keys that a whole schema's type names have led through, as `'user[]'` to one user. */
export function pathThroughTypeNames(visit: Visit): PropertyKey[] {
  let path: PropertyKey[] = [];
  for (let step = visit; step.parent; step = step.parent) {
    path = isListOfNames(step.parent.node) ? [step.key as PropertyKey, ...path] : [];
  }
  return path;
}

function isListOfNames(node: Node): boolean {
  const named = reachByNames(node, partsInPlace);
  return named.some(({ kind, items }) => kind === 'type-name' && items);
}

/** The limit on depth, met at a known place. */
export class TooDeepAt extends TooDeep {
  constructor(readonly visit: Visit) {
    super();
  }
}

/** A value where it stands. It never changes, so a step can go on from it after a promise. */
export class Visit {
  /** A visit further up, moved on at each power of two: a cycle soon comes back to it (Brent). */
  readonly #mark: Visit | undefined;

  /** @param node The subschema that the walk came to this value with. */
  constructor(
    readonly walker: Walker,
    readonly node: Node,
    readonly value: unknown,
    readonly level: number,
    readonly parent?: Visit,
    readonly key?: PropertyKey,
  ) {
    const mark = parent && parent.#mark;
    if (mark?.node === node && mark.value === value) throw new TooDeepAt(this);
    this.#mark = (level & (level - 1)) === 0 ? this : mark;
  }

  /** Judges a property or an item of the value. */
  judgePart(node: Node, key: PropertyKey, part: unknown, room: number): Outcome {
    const visit = new Visit(this.walker, node, part, this.level + 1, this, key);
    const outcome = this.walker.judge(node, visit, room);
    return outcome && under(key, outcome);
  }
}
