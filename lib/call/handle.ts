import { blameFor, type ErrorCode } from '../errors/codes';
import { defining, within } from '../errors/definition-failure';
import { type Failure, wordFailure } from '../errors/failure';
import type { Entry } from '../errors/stack';
import { describeSignature } from '../signature/describe';
import type { Slots } from '../signature/slots';
import type { Callable } from '../support/values';
import type { SignatureDescription } from '../types/signature-description';
import type { ContractHandle, Probe } from '../signature/wrapping';
import { Call } from './call';
import type { Contract } from './contract';
import { type Answers, restarted } from './generated/hand-over';
import { proceed } from './plain';
import { attempt } from './progress';
import type { CallSettings, ReportedFailure } from './report';
import { accept } from './steps/admit';
import { takeCallback } from './steps/callback';
import { rememberOld } from './steps/conditions';

/** A call that has been through the checks before the body, and waits for a union's choice. */
class ProbedCall implements Probe {
  /** Why the call does not fit. */
  readonly #failure: Failure | undefined;
  /** What ends the call whether or not it fits: a bad definition, or a check that threw. */
  readonly #reported: ReportedFailure | undefined;

  constructor(private readonly call: Call) {
    const { checking } = call;
    // Dispatch shapes the call, so it happens under `disabled` too.
    call.checking = call.probing = true;
    // Nothing is awaited while probing.
    const reported = attempt(call, accept) as ReportedFailure | undefined;
    call.checking = checking;
    call.probing = false;
    const failure = reported?.failure;
    if (!failure || failure.code === 'ERR_QUALIFY_DEFINITION') this.#reported = reported;
    else if (blameFor(failure.code) === 'function') this.#reported = call.fail(failure);
    if (!this.#reported) this.#failure = failure;
  }

  get failureCode(): ErrorCode | undefined {
    return this.#failure?.code;
  }

  get hasCallback(): boolean {
    return this.call.callback !== undefined && !this.isPromisified;
  }

  get isPromisified(): boolean {
    return this.call.promise !== undefined;
  }

  explain(showValues: boolean): ReturnType<Probe['explain']> {
    return this.#failure ? wordFailure(this.#failure, showValues) : { text: '', errors: [] };
  }

  finish(): unknown {
    return proceed(this.call, this.#reported ?? attempt(this.call, rememberOld));
  }

  fail(error: unknown): unknown {
    return proceed(this.call, { error, failure: { code: 'ERR_QUALIFY_NO_OVERLOAD', about: '' } });
  }
}

/** A contract as `union`, `signatureOf`, `prepare` and `invariant` of any copy of qualify use it. */
export class Handle implements ContractHandle {
  readonly #contract: Contract;

  constructor(contract: Contract) {
    this.#contract = contract;
  }

  get settings(): CallSettings {
    return this.#contract.settings;
  }

  get isPromiseForm(): boolean {
    return this.#contract.impliedArguments > 0;
  }

  describe(entry: Entry): SignatureDescription {
    return this.#withSlots(entry, (slots) => describeSignature(this.#contract.signature, slots));
  }

  prepare(entry: Entry): void {
    this.#withSlots(entry, () => {
      const contract = this.#contract.model ?? this.#contract;
      contract.slots.optimise();
      contract.coldCalls = 0;
    });
  }

  callbackIn(values: readonly unknown[]): Callable | undefined {
    const call = new Call(this.#contract, undefined, [...values]);
    call.probing = true;
    void attempt(call, takeCallback);
    return call.promise ? undefined : call.callback;
  }

  probe(
    receiver: unknown,
    values: readonly unknown[],
    newTarget: unknown,
    entry: Entry,
    answers?: unknown,
  ): Probe {
    const call = new Call(this.#contract, receiver, [...values]);
    call.entry = entry;
    call.newTarget = newTarget as Callable | undefined;
    return new ProbedCall(restarted(call, answers as Answers));
  }

  /** Reading the slots follows references, which may find a bad definition. */
  #withSlots<Result>(entry: Entry, use: (slots: Slots) => Result): Result {
    const contract = this.#contract;
    return defining(contract.label(), entry, () => within(['options'], () => use(contract.slots)));
  }
}
