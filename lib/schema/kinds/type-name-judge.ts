import { MOST_FAULTS } from '../../errors/failure';
import type { Fault } from '../../errors/issue';
import { listOf, printable } from '../../errors/text';
import type { Check, Verdict } from '../check';
import type { Environment } from '../environment';
import { MOST_LEVELS } from '../runtime/depth';
import { type ValueType, valueTypes } from '../value-types';
import type { Alternative, Alternatives } from './type-name-syntax';
import { after, type Answer, failure, MISSING } from './verdicts';

const TOO_DEEP: Verdict = {
  kind: 'failed',
  faults: [
    {
      path: [],
      keyword: 'depth',
      expected: `is nested more than ${MOST_LEVELS} levels deep, or contains itself`,
      value: undefined,
      received: false,
    },
  ],
};

// A name can lead back here through a check of any kind, whose `run` takes no level.
let levelOfNextRun = 0;

function endsTheCheck(verdict: NonNullable<Verdict>): boolean {
  return verdict.kind !== 'failed' || verdict.faults.at(-1)?.keyword === 'depth';
}

export function valueTypeNamed(name: string): ValueType {
  return valueTypes.get(name) as ValueType;
}

/** `'any'` asks for a value, but `'any[]'` is every array. */
export function allowsEveryItem(items: Alternatives): boolean {
  return items.some((item) => item.kind === 'type' && item.name === 'any');
}

function nounOf(alternative: Alternative): string {
  if (alternative.kind === 'array') return 'an array';
  const { kind, name } = alternative;
  return kind === 'type' ? valueTypeNamed(name).noun : `a valid ${printable(name)}`;
}

function wrongType(alternatives: Alternatives, value: unknown): Verdict {
  if (allowsEveryItem(alternatives)) return MISSING;
  const nouns = [...new Set(alternatives.map(nounOf))];
  const wanted = nouns.length === 1 ? nouns : nouns.filter((noun) => noun !== 'undefined');
  return failure('type', `must be ${listOf(wanted)}`, value);
}

/** Judges values by the alternatives of a type name, in one environment. */
export class TypeNameJudge {
  readonly #environment: Environment;

  constructor(environment: Environment) {
    this.#environment = environment;
  }

  run(alternatives: Alternatives, value: unknown): Answer {
    return this.#judge(alternatives, value, levelOfNextRun);
  }

  /** @param near What the alternatives before `start` said, where the value had their type. */
  #judge(
    alternatives: Alternatives,
    value: unknown,
    level: number,
    start = 0,
    near: Verdict[] = [],
  ): Answer {
    for (let index = start; index < alternatives.length; index++) {
      const alternative = alternatives[index] as Alternative;
      let answer: Answer;
      if (alternative.kind === 'array') {
        if (!Array.isArray(value)) continue;
        if (allowsEveryItem(alternative.items)) return undefined;
        answer = this.#judgeItems(alternative.items, value, level + 1, 0, []);
      } else if (value === undefined || alternative.kind === 'type') {
        if (value !== undefined && valueTypeNamed(alternative.name).test(value)) return undefined;
        if (value === undefined && alternative.name === 'undefined') return undefined;
        continue;
      } else {
        answer = runAt(this.#checkOf(alternative.name), value, level);
      }
      if (answer?.kind === 'pending') {
        return after(answer.promise, (verdict) =>
          this.#decides(alternatives, index, value, verdict, near)
            ? verdict
            : this.#judge(alternatives, value, level, index + 1, near),
        );
      }
      if (this.#decides(alternatives, index, value, answer, near)) return answer;
    }
    return near.length === 1 ? near[0] : wrongType(alternatives, value);
  }

  /** Whether one alternative's verdict is that of all. If not, it may be added to `near`. */
  #decides(
    alternatives: Alternatives,
    index: number,
    value: unknown,
    verdict: Verdict,
    near: Verdict[],
  ): boolean {
    if (!verdict || endsTheCheck(verdict)) return true;
    const alternative = alternatives[index] as Alternative;
    const types = 'name' in alternative ? this.#checkOf(alternative.name).types : undefined;
    const hasType = types?.some((type) => valueTypes.get(type)?.test(value) ?? true) ?? true;
    if (hasType || alternatives.length === 1) near.push(verdict);
    return false;
  }

  #judgeItems(
    items: Alternatives,
    array: readonly unknown[],
    level: number,
    start: number,
    faults: Fault[],
  ): Answer {
    if (level > MOST_LEVELS && array.length > 0) return TOO_DEEP;
    for (let index = start; index < array.length; index++) {
      const answer = this.#judge(items, array[index], level);
      if (answer?.kind === 'pending') {
        return after(
          answer.promise,
          (verdict) =>
            collect(verdict, index, faults) ??
            this.#judgeItems(items, array, level, index + 1, faults),
        );
      }
      const last = collect(answer, index, faults);
      if (last) return last;
    }
    return faults.length > 0 ? { kind: 'failed', faults } : undefined;
  }

  #checkOf(name: string): Check {
    return this.#environment.lookUp(name) as Check;
  }
}

function runAt(check: Check, value: unknown, level: number): Answer {
  if (level > MOST_LEVELS) return TOO_DEEP;
  const before = levelOfNextRun;
  // A JSON Schema goes a level into the value, or more, before it comes back to a name.
  levelOfNextRun = typeof check.schema === 'string' ? level : level + 1;
  try {
    return check.run(value);
  } finally {
    levelOfNextRun = before;
  }
}

/** Adds an item's faults to `faults`. Returns the array's verdict where no more items count. */
function collect(verdict: Verdict, index: number, faults: Fault[]): Verdict {
  if (!verdict || verdict.kind === 'output') return undefined;
  if (verdict.kind !== 'failed') return verdict;
  for (const fault of verdict.faults.slice(0, MOST_FAULTS - faults.length)) {
    faults.push({ ...fault, path: [index, ...fault.path] });
  }
  const isLast = faults.length === MOST_FAULTS || endsTheCheck(verdict);
  return isLast ? { kind: 'failed', faults } : undefined;
}
