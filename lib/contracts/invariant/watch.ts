import {
  type CallSettings,
  errorFor,
  report,
  type ReportedFailure,
  throughOnError,
  warnOnce,
} from '../../call/report';
import { nameOf } from '../../errors/describe-value';
import type { Failure, Place } from '../../errors/failure';
import { type Entry, errorAt, withFrameLimit } from '../../errors/stack';
import { printable } from '../../errors/text';
import type { Check } from '../../schema/check';
import { isCallable } from '../../support/values';
import { failureIn, contractNamed, verdictOn } from '../demand';

export interface Rule {
  readonly check: Check;
  readonly message: string | undefined;
  readonly settings: CallSettings;
}

/** A rule as one class has it. */
export interface ClassRule extends Rule {
  readonly className: string;
  hasWarned: boolean;
}

/** The method after which the rules are checked, or the constructor where `method` is absent. */
export interface Occasion {
  readonly method?: string;
  readonly entry: Entry;
  resumedAt?: Entry | undefined;
}

/** A stack frame shows a method by its key or by the name of a body under it. */
export interface Method {
  readonly key: string;
  readonly names: readonly string[];
}

/** A waiting method may call back in through many helpers, whatever limit the program has set. */
const MAX_FRAMES = 200;

function showsFrameOf(stack: string, name: string, instance: object): boolean {
  if (name === '') {
    const { constructor } = instance;
    return isCallable(constructor) && stack.includes(` ${nameOf(constructor)}.<anonymous> (`);
  }
  const frames = [`.${name} (`, ` ${name} (`, `[as ${name}]`, `\n${name}@`];
  return frames.some((frame) => stack.includes(frame));
}

const PLACE: Place = { code: 'ERR_QUALIFY_INVARIANT', subject: 'invariant failed: this' };

/** Keeps one finished instance to its rules. */
export class Watch {
  /** How many of its methods are on the stack. */
  depth = 0;
  /** One of its rules is on the stack. */
  isJudging = false;
  /** The methods that have yet to settle or call back. */
  readonly unfinished: Method[] = [];

  constructor(
    private readonly instance: object,
    private readonly rules: readonly ClassRule[],
  ) {}

  get isDisabled(): boolean {
    return this.rules.every(({ settings }) => settings.disabled);
  }

  /**
   * Whether `entry` was called by an unfinished method, which may have the instance half changed.
   * Once that method has awaited something, only the stack can tell its calls from a stranger's.
   */
  isCalledFromInside(entry: Entry): boolean {
    if (this.unfinished.length === 0) return false;
    const trace = withFrameLimit(MAX_FRAMES, () => errorAt(entry, () => new Error()));
    const stack = `\n${String(trace.stack)}`;
    return this.unfinished.some(({ key, names }) =>
      [key, ...names].some((name) => showsFrameOf(stack, name, this.instance)),
    );
  }

  #failureOf({ check, message, settings }: Rule): Failure | undefined {
    if (settings.disabled) return undefined;
    this.isJudging = true;
    try {
      const text = message === undefined ? undefined : `invariant failed: ${message}`;
      const verdict = verdictOn(check, this.instance);
      const isAnswer = verdict && 'kind' in verdict && verdict.kind === 'failed';
      return failureIn(verdict, isAnswer ? PLACE : { ...PLACE, subject: 'an invariant' }, text);
    } finally {
      this.isJudging = false;
    }
  }

  /** @param hasFailed The method has an error of its own, which the caller must still get. */
  check(occasion: Occasion, hasFailed = false): ReportedFailure | undefined {
    for (const rule of this.rules) {
      const { className, settings, hasWarned } = rule;
      const { method } = occasion;
      let failure: Failure | undefined;
      try {
        failure = this.#failureOf(rule);
      } catch (thrown) {
        if (!hasFailed) return { error: thrown };
        warnOnce(rule, thrown);
      }
      if (!failure) continue;
      const name = method === undefined ? `new ${className}` : `${className}.${method}`;
      const label = `${printable(name.replace(/^\.| $/, ''))}()`;
      const contract = { ...contractNamed(label, settings, method ?? className), hasWarned };
      if (hasFailed) {
        const error = errorFor({ ...occasion, contract }, failure);
        const seen = throughOnError(contract, error);
        if (!settings.onError) warnOnce(rule, error);
        else if (seen !== error) warnOnce(rule, seen);
        continue;
      }
      const reported = report({ ...occasion, contract }, failure);
      rule.hasWarned = contract.hasWarned;
      if (reported) return reported;
    }
    return undefined;
  }
}

/** An instance is here once its construction has ended. */
export const watches = new WeakMap<object, Watch>();
