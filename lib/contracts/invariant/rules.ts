import { errorFor } from '../../call/error-for';
import {
  type AnyContract,
  type CallSettings,
  report,
  type ReportedFailure,
  throughOnError,
  thrownByWording,
  warnOnce,
} from '../../call/report';
import type { Failure, Place } from '../../errors/failure';
import type { Entry } from '../../errors/stack';
import { printable } from '../../errors/text';
import type { Check, Pending, Verdict } from '../../schema/check';
import type { GenerationSettings } from '../../support/generation';
import type { Callable } from '../../support/values';
import { contractNamed, failureIn, isFailure, verdictOn } from '../lone-check';
import type { NoteKind } from './watch-notes';

export interface Rule {
  readonly check: Check;
  readonly message: string | undefined;
  readonly settings: CallSettings;
  /** Where `invariant` was called. */
  readonly wrappedAt: string | undefined;
}

/** A rule as one class has it. */
export interface ClassRule extends Rule {
  readonly className: string;
  hasWarned: boolean;
  generated: ClassCode | undefined;
}

/** What is generated once for a class, and serves all its methods. */
export interface ClassCode {
  readonly Note: NoteKind;
  readonly judge: Judge;
}

/** A rule that does not hold: it has refused the instance, or has thrown. */
export type Breach =
  | { readonly rule: ClassRule; readonly failure: Failure }
  | { readonly rule: ClassRule; readonly failure: undefined; readonly thrown: unknown };

/** Nothing, where all rules hold. */
export type Breaches = readonly Breach[] | undefined;

export type Judge = (rules: readonly ClassRule[], instance: object) => Breaches;

/** The end of a call, at which breaches are reported. */
export interface CallEnd {
  /** The name of the method; absent for the constructor. */
  readonly method?: string;
  /** The method after which the breach was first seen. */
  readonly firstSeenAfter?: string;
  /** The method has an error of its own, which the caller must still get. */
  readonly hasFailed: boolean;
  readonly entry: Entry;
  readonly resumedAt?: Entry | undefined;
}

const PLACE: Place = { code: 'ERR_QUALIFY_INVARIANT', subject: 'invariant failed: this' };

function failureOf(
  { message }: Rule,
  instance: object,
  verdict: NonNullable<Verdict> | Pending | Failure,
): Failure | undefined {
  const isRefusal = !isFailure(verdict) && verdict.kind === 'failed';
  const text = message === undefined ? undefined : `invariant failed: ${message}`;
  const place = isRefusal ? PLACE : { ...PLACE, subject: 'an invariant' };
  const failure = failureIn(verdict, place, instance, text);
  return failure && isRefusal ? { ...failure, reason: message } : failure;
}

export function withVerdict(
  earlier: Breaches,
  rule: ClassRule,
  instance: object,
  verdict: NonNullable<Verdict> | Pending | Failure,
): Breaches {
  const failure = failureOf(rule, instance, verdict);
  return failure ? [...(earlier ?? []), { rule, failure }] : earlier;
}

export function withThrown(earlier: Breaches, rule: ClassRule, thrown: unknown): Breaches {
  return [...(earlier ?? []), { rule, failure: undefined, thrown }];
}

/** Runs each rule once. It allocates nothing where all hold. */
export function breachesOf(rules: readonly ClassRule[], instance: object): Breaches {
  let breaches: Breaches;
  for (const rule of rules) {
    if (rule.settings.disabled) continue;
    try {
      const verdict = verdictOn(rule.check, instance);
      if (verdict) breaches = withVerdict(breaches, rule, instance, verdict);
    } catch (thrown) {
      breaches = withThrown(breaches, rule, thrown);
    }
  }
  return breaches;
}

/** Code is generated for a class only where each of its rules allows that. */
export function generationUnder(rules: readonly Rule[]): GenerationSettings {
  return { codegen: rules.every(({ settings }) => settings.codegen) };
}

function labelOf(className: string, method: string | undefined): string {
  const name = method === undefined ? `new ${className}` : `${className}.${method}`;
  return `${printable(name.replace(/^\.| $/, ''))}()`;
}

function contractFor(rule: ClassRule, { method, firstSeenAfter, entry }: CallEnd): AnyContract {
  const { className, settings, wrappedAt, hasWarned } = rule;
  const earlier =
    firstSeenAfter === method ? '' : `, first seen after ${labelOf(className, firstSeenAfter)}`;
  const label = labelOf(className, method) + earlier;
  const wrapper = entry as Callable;
  return { ...contractNamed(label, settings, method ?? className), wrapper, wrappedAt, hasWarned };
}

/** The caller gets the method's own error, so the breach goes to `onError` or to a warning. */
function reportAside(breach: Breach, end: CallEnd): void {
  const { rule } = breach;
  if (!breach.failure) {
    warnOnce(rule, breach.thrown);
    return;
  }
  const thrown = thrownByWording(breach.failure);
  if (thrown) {
    warnOnce(rule, thrown.error);
    return;
  }
  const contract = contractFor(rule, end);
  const error = errorFor({ ...end, contract }, breach.failure);
  const seen = throughOnError(contract, error);
  if (!rule.settings.onError || seen !== error) warnOnce(rule, seen);
}

function reportToCaller(breach: Breach, end: CallEnd): ReportedFailure | undefined {
  if (!breach.failure) return { error: breach.thrown };
  const contract = contractFor(breach.rule, end);
  const reported = report({ ...end, contract }, breach.failure);
  breach.rule.hasWarned = contract.hasWarned;
  return reported;
}

/** Returns the failure that the caller gets in place of the call's result, if there is one. */
export function reportBreaches(
  breaches: readonly Breach[],
  end: CallEnd,
): ReportedFailure | undefined {
  for (const breach of breaches) {
    if (end.hasFailed) {
      reportAside(breach, end);
      continue;
    }
    const reported = reportToCaller(breach, end);
    if (reported) return reported;
  }
  return undefined;
}
