import { MAX_LEVELS } from '../../../support/depth';
import type { Node } from '../graph/node';
import { countOf, type Outcome, Waiting } from './outcome';
import type { Visit } from './visit';

/** The outcome of a node for a value. */
export interface Result {
  readonly outcome: Outcome;
  readonly room: number;
  readonly level: number;
  /** How many levels further down the walk went for it. */
  readonly height: number;
}

/** Whether a result that was kept holds for this visit too. */
export function serves(result: Result, { level }: Visit, room: number): boolean {
  // A wait is shared only within a level, so that two parts of a cycle cannot wait for each other.
  if (result.outcome instanceof Waiting) return level === result.level && room <= result.room;
  const isWhole = room <= result.room || countOf(result.outcome) < result.room;
  return isWhole && level + result.height <= MAX_LEVELS;
}

/**
 * The results that took long, for the rest of one walk. Without them, time would double at each
 * level of a value whose parts are shared, and of a schema that reaches a part in two ways.
 */
export type Memory = Map<Node, Map<unknown, Result>>;
