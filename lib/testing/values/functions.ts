import * as fc from 'fast-check';
import type { Check } from '../../schema/check';
import { type Terms, termsOfSignature } from '../../signature/terms';
import { type Callable, isCallable } from '../../support/values';
import { copy } from '../drawing/copy';
import type { Maker } from '../drawing/draw';
import { just, mapped } from '../drawing/makers';
import { listMaker } from './lists';
import type { Goal } from './goal';
import { rootOf } from './standard';

/** Gives a value the source text that a counterexample shows for it. */
export function written<Value extends object>(value: Value, source: () => string): Value {
  return Object.defineProperty(value, fc.toStringMethod, { value: source });
}

function keyOf(args: readonly unknown[]): string {
  try {
    return JSON.stringify(args);
  } catch {
    // A bigint or a cycle: such calls share one result.
    return '';
  }
}

/** A function that answers in its mode, and gives the same arguments the same answer. */
function functionOf({ type, yields }: Partial<Terms>, answers: readonly unknown[][]): Callable {
  const given = new Map<string, unknown[]>();
  function generated(...args: unknown[]): unknown {
    const callback = type === 'async' ? args.findLast(isCallable) : undefined;
    const key = keyOf(args);
    const answer = answers[fc.hash(key) % answers.length] as unknown[];
    given.set(key, answer);
    const results = copy(answer) as unknown[];
    if (yields) results[0] = (results[0] as unknown[]).values();
    if (callback) {
      queueMicrotask(() => callback(null, ...results));
      return undefined;
    }
    return type === 'promise' || type === 'dual' ? Promise.resolve(results[0]) : results[0];
  }
  function source(): string {
    const isConstant = answers.length === 1 || given.size === 0;
    const shown = (answer: unknown[]): string =>
      fc.stringify(type === 'async' ? answer : answer[0]);
    const table = [...given].map(([key, answer]) => `${JSON.stringify(key)}: ${shown(answer)}`);
    const result = isConstant
      ? shown(answers[0] ?? [])
      : `{${table.join(', ')}}[JSON.stringify(args)]`;
    if (type === 'async') return `(...args) => args.at(-1)(null, ...${result})`;
    const prefix = type === 'promise' || type === 'dual' ? 'async ' : '';
    const body = `${result.startsWith('{') ? `(${result})` : result}${yields ? '.values()' : ''}`;
    return `${prefix}(${isConstant ? '' : '...args'}) => ${body}`;
  }
  return written(generated, source);
}

/** Functions that keep their `signature`. One without a signature returns `undefined`. */
export function functionMaker(goal: Goal): Maker<Callable> {
  const holder = goal.nodes.find(({ signature }) => signature);
  if (!holder?.signature) return () => just(functionOf({}, [[]]));
  const { environment } = holder.location.resource.document;
  const terms = termsOfSignature(holder.signature, environment);
  const makerOf = (check: Check | undefined): Maker =>
    check ? goal.makerFor([rootOf(check, environment, 'output')]) : () => just(undefined);
  const listOfSizes = (
    least: number,
    most: number,
    makerAt: (index: number) => Maker,
    prefixLength = 0,
  ) => listMaker({ sizes: [least, most], prefixLength, contains: [], isUnique: false, makerAt });

  const [, first, ...others] = terms.asyncValidate;
  const results = [
    terms.yields
      ? listOfSizes(0, Infinity, () => makerOf(terms.yields))
      : makerOf(terms.returns ?? first),
    ...others.map(makerOf),
  ];
  const answer = listOfSizes(
    results.length,
    results.length,
    (at) => results[at] as Maker,
    results.length,
  );
  return mapped(
    listOfSizes(1, 4, () => answer),
    (answers) => functionOf(terms, answers as unknown[][]),
  );
}
