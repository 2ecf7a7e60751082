import { valueIn } from '../../../support/collections';
import { MAX_LEVELS } from '../../../support/depth';
import type { Numbering } from '../../../support/equality/numbering';
import type { Verdict } from '../../check';
import { conjunctsOf, type Node } from '../graph/node';
import { refusalBy, type UserCheck } from '../keywords/assertion';
import { type Asker, askerOf, type EarlierAnswers } from './answers';
import { type Memory, serves } from './memory';
import { countOf, type Issues, join, type Outcome, Waiting } from './outcome';
import { messageForUndefined, reworded } from './own-words';
import { refined, remainderOf, soleBranchOf } from './steps';
import { type Evaluated, type Step, TooDeepAt, type Visit, type Walker } from './visit';

/** A result that took fewer steps costs less to work out again than to keep. */
const STEPS_WORTH_KEEPING = 64;

export interface WalkOptions {
  readonly isArgumentList?: boolean;
  /** The Standard Schemas whose output stands for the whole value. */
  readonly transforming?: ReadonlySet<unknown>;
}

/** One run of the interpreter over one value. `judge` is the definition of what a schema means. */
export class Walk implements Walker {
  declare readonly isArgumentList: boolean;
  /** How many subschemas have been applied and keys read, which is the measure of a schema's heat. */
  steps = 0;
  /** How many calls of `judge` are unfinished. After a throw, how many were. */
  nesting = 0;
  output: Verdict;
  numbering: Numbering | undefined;
  #deepestLevel = 0;
  #memory: Memory | undefined;
  #asker: Asker | undefined;
  readonly #options: WalkOptions;
  readonly #earlier: EarlierAnswers | undefined;

  constructor(
    readonly root: Node,
    options: WalkOptions,
    earlier?: EarlierAnswers,
  ) {
    this.#options = options;
    this.#earlier = earlier;
    this.isArgumentList = options.isArgumentList === true;
  }

  // A value may be 1,000 levels deep, so this method keeps its frame on the stack small.
  judge(node: Node, visit: Visit, room: number, evaluated?: Evaluated): Outcome {
    let remainder: Step | Node | undefined = node;
    do {
      node = remainder;
      this.steps++;
      if (visit.value === undefined && node.skipsUndefined) return undefined;
      const refusal = this.#refuseAtOnce(node, visit);
      if (refusal) return inOwnWords(node, visit, refusal);
      if (node.traits.isLeaf) return inOwnWords(node, visit, this.#assert(node, visit, room));
      remainder = (node.traits.isRecursive && soleBranchOf(node, visit.value)) || remainderOf(node);
    } while (typeof remainder !== 'function');

    const mayRecur = node.traits.isUnbounded && !evaluated;
    const known = mayRecur ? this.#memory?.get(node)?.get(visit.value) : undefined;
    if (known && serves(known, visit, room)) {
      this.#deepestLevel = Math.max(this.#deepestLevel, visit.level + known.height);
      return known.outcome;
    }
    const stepsBefore = this.steps;
    const deepestBefore = this.#deepestLevel;
    this.#deepestLevel = visit.level;
    this.nesting++;

    let outcome: Outcome = this.#assert(node, visit, room);
    if (countOf(outcome) < room) {
      outcome = join(outcome, remainder(visit, room - countOf(outcome), evaluated));
    }
    if (node.refinements.length > 0) outcome = refined(node, visit, outcome);
    outcome = inOwnWords(node, visit, outcome);

    this.nesting--;
    if (mayRecur) this.#keep(node, visit, room, outcome, this.steps - stepsBefore);
    this.#deepestLevel = Math.max(this.#deepestLevel, deepestBefore);
    return outcome;
  }

  ask(check: UserCheck, visit: Visit): Outcome {
    const answer = (this.#asker ??= askerOf(this.root, this.#earlier))(check, visit);
    if (answer?.kind !== 'pending') return this.#issuesIn(answer, check, visit);
    return new Waiting(answer.promise.then((verdict) => this.#issuesIn(verdict, check, visit)));
  }

  #issuesIn(verdict: Verdict, { identity }: UserCheck, { level }: Visit): Issues {
    if (verdict?.kind === 'failed') return verdict.issues;
    if (level === 0 && this.#options.transforming?.has(identity)) this.output = verdict;
    return undefined;
  }

  /** A value of the wrong type, or far past a bound on its size, gets that one issue. */
  #refuseAtOnce(node: Node, visit: Visit): Outcome {
    const { value, level } = visit;
    if (level > MAX_LEVELS && node.traits.isRecursive) throw new TooDeepAt(visit);
    if (level > this.#deepestLevel) this.#deepestLevel = level;
    for (const check of node.typeChecks) if (!check.test(value)) return [refusalBy(check, value)];
    for (const limit of node.sizeLimits) {
      if (!limit.isFarPast?.(value)) continue;
      if (node.assertions.includes(limit)) return [refusalBy(limit, value)];
      const bounded = conjunctsOf(node).find(({ sizeLimits }) => sizeLimits.includes(limit));
      return this.judge(bounded as Node, visit, 1);
    }
    return undefined;
  }

  #assert(node: Node, { value }: Visit, room: number): Outcome {
    let outcome: Outcome;
    for (const assertion of node.assertions) {
      if (assertion.readsParts) this.steps += STEPS_WORTH_KEEPING;
      if (assertion.test(value, this)) continue;
      outcome = join(outcome, [refusalBy(assertion, value, this)]);
      // Comparing an object can meet the depth limit, which must not happen for an unwanted issue.
      if (countOf(outcome) >= room && typeof value === 'object') break;
    }
    return outcome;
  }

  #keep(node: Node, { value, level }: Visit, room: number, outcome: Outcome, steps: number): void {
    if (steps < STEPS_WORTH_KEEPING && !(outcome instanceof Waiting)) return;
    const height = this.#deepestLevel - level;
    this.#memory ??= new Map();
    valueIn(this.#memory, node, () => new Map()).set(value, { outcome, room, level, height });
  }
}

function inOwnWords(node: Node, { value }: Visit, outcome: Outcome): Outcome {
  if (!outcome) return undefined;
  // A type name or `required()` refuses `undefined` before the schema behind it is asked.
  const isAskedFirst = value === undefined && node.kind !== 'json';
  return reworded(isAskedFirst ? messageForUndefined(node) : node.errorMessage, value, outcome);
}
