import { asksOnlyFor, type Constraint, type Node } from '../../schema/json/graph/node';
import type { Draw, Made, Maker } from '../drawing/draw';
import { choice, just, lazily } from '../drawing/makers';
import { type Fork, forksOf } from './forks';
import { Goal } from './goal';
import { makerByKind } from './kinds';

/** How often a value that was built to fit is made again, where something else refuses it. */
const TRIES = 12;
/** A goal costs about as much to work out as this many values. */
const FUEL_FOR_A_GOAL = 4;
const MAX_KEPT = 20_000;

/** Each constant is a boundary, up to this many. */
const MAX_CONSTANTS_TOURED = 30;

const BUILT_EXACTLY = new Set<Constraint>([
  'skipsUndefined',
  'typeChecks',
  'sizeLimits',
  'assertions',
  'references',
  'allOf',
  'properties',
  'required',
  'items',
]);
const SIZES = /^m(?:in|ax)(?:Items|Length)$/;

/** Such a value needs no judge of its own, which would go through all its parts once more. */
function isBuiltToFit(node: Node): boolean {
  return (
    asksOnlyFor(node, BUILT_EXACTLY) && node.assertions.every(({ keyword }) => SIZES.test(keyword))
  );
}

function constantMaker(goal: Goal, constants: readonly unknown[]): Maker {
  const allowed = constants.filter((constant) => goal.accepts(constant));
  const makers = allowed.map((constant) => () => just(constant));
  const make = choice(makers, { areBranches: true });
  return makers.length > MAX_CONSTANTS_TOURED ? (draw) => draw.freely(make) : make;
}

/**
 * Finds the makers for a graph. A value is built from all that its nodes ask at once. Where it
 * then fails a condition or a negation, that one's ways are added to the goal, and it is built anew.
 */
export class Solver {
  readonly #numbers = new Map<object, number>();
  readonly #makers = new Map<string, Maker>();

  readonly makerFor = (nodes: readonly Node[], settled: readonly Fork[] = []): Maker => {
    const given = [...new Set(nodes)];
    const key = [...given, ...settled].map((one) => this.#numberOf(one)).join();
    const known = this.#makers.get(key);
    if (known) return known;
    const make = lazily(() => this.#solve(new Goal(given, this.makerFor), settled));
    const noting: Maker = (draw) => {
      const { obstacle } = draw;
      const made = draw.spend() ? make(draw) : undefined;
      draw.obstacle = made ? obstacle : (draw.obstacle ?? given[0]);
      return made;
    };
    if (this.#makers.size > MAX_KEPT) this.#makers.clear();
    this.#makers.set(key, noting);
    return noting;
  };

  #numberOf(one: object): number {
    if (!this.#numbers.has(one)) this.#numbers.set(one, this.#numbers.size);
    return this.#numbers.get(one) as number;
  }

  #solve(goal: Goal, settled: readonly Fork[]): Maker {
    const constants = goal.nodes.find((node) => node.constants)?.constants;
    if (constants) return constantMaker(goal, constants);
    const open = goal.all(forksOf).filter((fork) => !settled.includes(fork));
    const makerOfWay = (fork: Fork, way: readonly Node[]): Maker =>
      lazily(() => this.makerFor([...goal.given, ...way], [...settled, fork]));
    const settling = (fork: Fork): Maker =>
      choice(
        fork.ways().map((way) => makerOfWay(fork, way)),
        { areBranches: fork.kind === 'choice' },
      );
    const firstChoice = open.find(({ kind }) => kind === 'choice');
    if (firstChoice) return settling(firstChoice);

    const build = makerByKind(goal);
    if (goal.nodes.every(isBuiltToFit)) return build;
    const repairing = (draw: Draw): Made | undefined => {
      for (let tried = 0; tried < TRIES && draw.spend(goal.given.length); tried++) {
        const made = tried === 0 ? build(draw) : draw.afresh(build);
        if (!made || goal.accepts(made.value)) return made;
        const broken = open.find((fork) => !fork.holds(made.value));
        if (broken) return draw.spend(FUEL_FOR_A_GOAL) ? draw.freely(settling(broken)) : undefined;
      }
      return undefined;
    };
    // Chance seldom meets an `if`, so each gets its turn, unless one was met on purpose already.
    const isSteered = settled.some(({ kind }) => kind === 'condition');
    const conditions = isSteered ? [] : open.filter(({ kind }) => kind === 'condition');
    return choice([repairing, ...conditions.map(settling)]);
  }
}
