import { DefinitionFailure, wordDefinitionFailure } from '../errors/definition-failure';
import type { Failure } from '../errors/failure';
import type { Entry } from '../errors/stack';
import type { Pending, Verdict } from '../schema/check';
import type { Mode } from '../signature/callable';
import type { Callable } from '../support/values';
import type { Contract } from './contract';
import { report, type FailureOrigin, type ReportedFailure } from './report';
import type { Fillings } from './steps/fill-once';

/** The state of one call on the plain path. */
export class Call implements FailureOrigin {
  entry: Entry;
  resumedAt: Entry | undefined;
  /** The contract's mode, or `'basic'` where an `'async'` function got no callback. */
  mode: Mode;
  /** `disabled` is read once, so that a call which began without `old` ends without `post`. */
  checking: boolean;
  /** A union is asking whether the call fits: a failure is an answer, and is not reported. */
  probing = false;
  /** A failure was reported and `enforce: false` let the call go on. */
  hasFailed = false;
  newTarget: Callable | undefined;
  callback: Callable | undefined;
  /** What a call without a callback returns under `promisify`. `callback` is then ours, and settles it. */
  promise: Promise<unknown> | undefined;
  given: readonly unknown[] | undefined;
  /** The body gets the caller's last `undefined`, or it could take the function before for a callback. */
  marksAbsentCallback = false;
  /** How many arguments the caller wrote, without any `undefined` after the callback. */
  passed: number;
  /** Which of the caller's arguments each slot holds, if they moved. */
  argumentIn: readonly (number | undefined)[] | undefined;
  /** What the user's checks and the defaults already gave on the generated path, in order. */
  answers: unknown[] | undefined;
  /** What a check threw on the generated path. */
  thrown: { readonly error: unknown } | undefined;
  /** The verdict that told a function argument from a callback. */
  known: { slot: number; verdict: Verdict | Pending } | undefined;
  /** By the argument's position in the call. */
  fillings: Fillings[] | undefined;
  old: { value: unknown } | undefined;
  /** Ends when every result that is waiting for a check has reached the callback. */
  deliveries: Promise<void> | undefined;

  /** @param values The arguments. The steps place, fill and replace them where they are. */
  constructor(
    readonly contract: Contract,
    public receiver: unknown,
    public values: unknown[],
  ) {
    this.entry = contract.entry ?? contract.wrapper;
    this.mode = contract.signature.mode;
    this.checking = !contract.settings.disabled;
    this.passed = values.length;
    this.given = contract.settings.makeError && [...values];
  }

  /** Whether a check's promise can be awaited. */
  get awaits(): boolean {
    return this.mode !== 'basic' && !this.probing;
  }

  /** Returns nothing where the call goes on. */
  fail(failure: Failure): ReportedFailure | undefined {
    if (this.probing) return { error: undefined, failure };
    this.hasFailed = true;
    return report(this, failure);
  }

  /** What a check throws is routed as it is. A schema's own fault is a definition error. */
  reportThrown(thrown: unknown): ReportedFailure | undefined {
    if (!(thrown instanceof DefinitionFailure)) return { error: thrown };
    return report(this, { code: 'ERR_QUALIFY_DEFINITION', about: wordDefinitionFailure(thrown) });
  }

  runBody(given: readonly unknown[] = this.values): unknown {
    const parameters = this.marksAbsentCallback ? [...given, undefined] : given;
    const { body } = this.contract;
    if (!this.newTarget) return Reflect.apply(body, this.receiver, parameters);
    const target = this.contract.targetOfBody(this.newTarget);
    return (this.receiver = Reflect.construct(body, parameters, target) as unknown);
  }
}
