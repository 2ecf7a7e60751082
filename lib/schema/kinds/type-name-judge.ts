import { MAX_ISSUES } from '../../errors/failure';
import type { RawIssue } from '../../errors/issue';
import { listOf, printable } from '../../errors/text';
import type { Check, Verdict } from '../check';
import type { Environment } from '../environment';
import { MAX_LEVELS } from '../runtime/depth';
import { valueTypes, valueTypeNamed } from '../value-types';
import {
  type Alternative,
  type Alternatives,
  isUndefinedType,
  soleOf,
  spell,
  typeNameIn,
} from './type-name-syntax';
import { after, type Answer, failure, MISSING } from './verdicts';

export const TOO_DEEP: Verdict = {
  kind: 'failed',
  issues: [
    {
      path: [],
      keyword: 'depth',
      expected: `is nested more than ${MAX_LEVELS} levels deep, or contains itself`,
      value: undefined,
      received: false,
    },
  ],
};

/** Yields a part of the work, or a user's promise, and is resumed with its verdict. */
type Steps = Generator<Steps | Promise<Verdict>, Verdict, Verdict>;

function endsTheCheck(verdict: NonNullable<Verdict>): boolean {
  return verdict.kind !== 'failed' || verdict.issues.at(-1)?.keyword === 'depth';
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

function couldBeMeant({ types }: Check, value: unknown): boolean {
  return types?.some((type) => valueTypes.get(type)?.test(value) ?? true) ?? true;
}

function* judgeByName(
  check: Check,
  value: unknown,
  level: number,
  environment: Environment,
): Steps {
  const text = typeNameIn(check.schema);
  if (text !== undefined) {
    const { alternatives } = environment.read(text) as Check & { alternatives: Alternatives };
    return yield judge(alternatives, value, level, environment);
  }
  const answer = check.run(value);
  return answer?.kind === 'pending' ? yield answer.promise : answer;
}

function* judgeItems(
  items: Alternatives,
  array: readonly unknown[],
  level: number,
  environment: Environment,
): Steps {
  if (allowsEveryItem(items)) return undefined;
  const issues: RawIssue[] = [];
  for (let index = 0; index < array.length && issues.length < MAX_ISSUES; index++) {
    if (level > MAX_LEVELS) return TOO_DEEP;
    const verdict = yield judge(items, array[index], level, environment);
    if (verdict?.kind === 'unawaitable') return verdict;
    if (verdict?.kind !== 'failed') continue;
    for (const issue of verdict.issues.slice(0, MAX_ISSUES - issues.length)) {
      issues.push({ ...issue, path: [index, ...issue.path] });
    }
    if (endsTheCheck(verdict)) break;
  }
  return issues.length > 0 ? { kind: 'failed', issues } : undefined;
}

function* judge(
  alternatives: Alternatives,
  value: unknown,
  level: number,
  environment: Environment,
): Steps {
  if (value === undefined) {
    return alternatives.some(isUndefinedType) ? undefined : wrongType(alternatives, value);
  }
  /** What the alternatives said that have the value's type. */
  const near: Verdict[] = [];
  for (const alternative of alternatives) {
    let verdict: Verdict;
    let isNear = true;
    if (alternative.kind === 'type') {
      if (valueTypeNamed(alternative.name).test(value)) return undefined;
      continue;
    } else if (alternative.kind === 'array') {
      if (!Array.isArray(value)) continue;
      verdict = yield judgeItems(alternative.items, value, level + 1, environment);
    } else {
      const check = environment.lookUp(alternative.name) as Check;
      verdict = yield judgeByName(check, value, level, environment);
      isNear = soleOf(alternatives) !== undefined || couldBeMeant(check, value);
    }
    if (!verdict || endsTheCheck(verdict)) return verdict;
    if (isNear) near.push(verdict);
  }
  if (near.length < 2) return near[0] ?? wrongType(alternatives, value);
  return failure('anyOf', `must match the type ${printable(spell(alternatives))}`, value);
}

/** Runs the steps on a stack of its own, which can be 1,000 levels deep and wait for a promise. */
function resume(stack: Steps[], last: Verdict): Answer {
  let verdict = last;
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const step = top.next(verdict);
    if (step.done) {
      stack.pop();
      verdict = step.value;
    } else if (step.value instanceof Promise) {
      return after(step.value, (settled) => resume(stack, settled));
    } else {
      stack.push(step.value);
    }
  }
  return verdict;
}

/** The full verdict of a type name. It stays synchronous until a check returns a promise. */
export function judgeByTypeName(
  alternatives: Alternatives,
  value: unknown,
  environment: Environment,
): Answer {
  return resume([judge(alternatives, value, 0, environment)], undefined);
}
