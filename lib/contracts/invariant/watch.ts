import type { ReportedFailure } from '../../call/report';
import type { Entry } from '../../errors/stack';
import { type MethodNames, stackShows } from './frames';
import {
  type Breach,
  type Breaches,
  breachesOf,
  type ClassRule,
  type Judge,
  reportBreaches,
} from './rules';
import { UnfinishedCalls } from './unfinished-calls';

export interface Method extends MethodNames {
  /** The function that callers call. */
  readonly entry: Entry;
  /** Its kind says that a call outlasts its return: it is `async`, or takes a callback. */
  readonly isAsynchronous: boolean;
  /** `breachesOf`, or a form of it that is faster for the rules of the method's class. */
  readonly judge: Judge;
}

/**
 * What a call's end must know of its start: the time by the `Watch`'s clock, or one of the two
 * values below. It is a number, so that a passing call allocates nothing.
 */
export type Start = number;

/** The instance may have been half changed. Every unfinished call counts as a later one. */
const UNSOUND: Start = 0;
/** A rule made the call. A check at its end would make it again, without end. */
const BY_RULE: Start = -1;

/**
 * Keeps one instance to its rules. An unfinished method may have the instance half changed, so a
 * breach waits for the last method to end, unless it can only be the fault of the call that ends:
 * the rules held at its start, no unfinished call began later, and none is on its stack.
 */
export class Watch {
  /** How many of the instance's methods are on the stack. */
  depth = 0;
  isConstructing = false;
  #clock = 0;
  #isJudging = false;
  /** The rules have not been seen to hold since a breach was reported. */
  #isReported = false;
  /** The method after which a breach that still waits was first seen. */
  #firstSeenAfter: string | undefined;
  /** The rules held when the constructor started an asynchronous method. */
  #heldInConstructor = false;
  readonly #unfinished = new UnfinishedCalls();
  #unfinishedByRule: UnfinishedCalls | undefined;

  constructor(
    readonly instance: object,
    public rules: readonly ClassRule[],
  ) {}

  get isDisabled(): boolean {
    return this.rules.every(({ settings }) => settings.disabled);
  }

  // `begin` and `end` leave all that is rare to other methods, since V8 inlines only so much code.

  begin(method: Method): Start {
    const isBusy = this.#isJudging || this.depth > 0 || this.isConstructing;
    if (isBusy || this.#unfinished.newest || this.#unfinishedByRule)
      return this.#beginBesideOthers(method);
    return ++this.#clock;
  }

  /** Counts a call as unfinished, until the function that this returns is run. */
  goOn(method: Method, start: Start): () => void {
    const calls =
      start === BY_RULE ? (this.#unfinishedByRule ??= new UnfinishedCalls()) : this.#unfinished;
    return calls.add(method, this.#clock);
  }

  /**
   * @param hasFailed The method has an error of its own, which the caller must still get.
   * @param resumedAt The function through which the call went on after it had returned.
   */
  end(
    method: Method,
    start: Start,
    hasFailed: boolean,
    resumedAt?: Entry,
  ): ReportedFailure | undefined {
    if (start === BY_RULE || this.depth > 0 || this.isConstructing) return undefined;
    const breaches = this.#judge(method.judge);
    return breaches && this.#reportOrWait(breaches, method, start, hasFailed, resumedAt);
  }

  endConstruction(entry: Entry): ReportedFailure | undefined {
    this.isConstructing = false;
    const breaches = this.#judge(breachesOf);
    if (!breaches || (this.#unfinished.newest && this.#heldInConstructor)) return undefined;
    this.#isReported = true;
    return reportBreaches(breaches, { hasFailed: false, entry });
  }

  #beginBesideOthers(method: Method): Start {
    if (this.#isCalledByRule(method)) return BY_RULE;
    if (this.depth > 0) return UNSOUND;
    if (this.isConstructing) {
      if (method.isAsynchronous) this.#heldInConstructor ||= !this.#judge(method.judge);
      return UNSOUND;
    }
    if (this.#unfinished.newest && this.#judge(method.judge) && !this.#isReported) return UNSOUND;
    return ++this.#clock;
  }

  #reportOrWait(
    breaches: readonly Breach[],
    { key, entry }: Method,
    start: Start,
    hasFailed: boolean,
    resumedAt: Entry | undefined,
  ): ReportedFailure | undefined {
    const firstSeenAfter = (this.#firstSeenAfter ??= key);
    if (this.#mustWait(start, resumedAt ?? entry)) return undefined;
    this.#firstSeenAfter = undefined;
    this.#isReported = true;
    return reportBreaches(breaches, { method: key, firstSeenAfter, hasFailed, entry, resumedAt });
  }

  #mustWait(start: Start, entry: Entry): boolean {
    const { newest } = this.#unfinished;
    if (!newest) return false;
    return newest.time >= start || stackShows(this.#unfinished.methods(), this.instance, entry);
  }

  /** A rule's call to an `async` method goes on after the rule has answered. */
  #isCalledByRule({ entry }: Method): boolean {
    if (this.#isJudging) return true;
    const calls = this.#unfinishedByRule;
    return calls?.newest !== undefined && stackShows(calls.methods(), this.instance, entry);
  }

  #judge(judge: Judge): Breaches {
    this.#isJudging = true;
    try {
      const breaches = judge(this.rules, this.instance);
      if (breaches) return breaches;
    } finally {
      this.#isJudging = false;
    }
    this.#isReported = false;
    this.#firstSeenAfter = undefined;
    return undefined;
  }
}
