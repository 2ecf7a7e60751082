import type { Place } from '../errors/failure';
import type { Signature } from '../signature/signature';
import { Slots } from '../signature/slots';
import type { Overrides } from '../signature/terms';
import { type Callable, isCallable } from '../support/values';
import type { CallSettings, AnyContract } from './report';

/** Settings that follow `shared` as it changes, except where they are overridden. */
export function settingsWith(shared: CallSettings, overrides: Overrides | undefined): CallSettings {
  return overrides ? Object.assign(Object.create(shared) as CallSettings, overrides) : shared;
}

/** One wrapper's state: its signature, its body and whom it answers to. */
export class Contract implements AnyContract {
  /** The body stands here until the wrapper has been made. */
  wrapper: Callable;
  functionName: string;
  swapsBlame = false;
  outerIndex: number | undefined;
  outerWrapper: Callable | undefined;
  /** Where a function with a `signature` last passed through a wrapper. */
  passedAt: Place | undefined;
  hasWarned = false;
  hasWarnedOfSecondCallback = false;
  /** Arguments that count towards `min` and `max` though the caller does not pass them. */
  impliedArguments = 0;
  /** How many more calls take the plain path. Code repays its writing only if it is run again. */
  coldCalls = 1;
  wrappedAt: string | undefined;
  #slots: Slots | undefined;

  /**
   * @param wrap Makes the wrapper of another contract. A call needs that for a function with a
   *   `signature`, and cannot import it, since a wrapper is made of the code that runs a call.
   */
  constructor(
    readonly signature: Signature,
    readonly body: Callable,
    public settings: CallSettings,
    public label: () => string,
    readonly wrap: (contract: Contract) => Callable,
  ) {
    this.wrapper = body;
    this.functionName = signature.name;
  }

  /** Throws a `DefinitionFailure` for what only a compile can find, until that is mended. */
  get slots(): Slots {
    return (this.#slots ??= new Slots(this.signature));
  }
}

/** Each wrapper's contract. */
export const contracts = new WeakMap<object, Contract>();

/** The contract behind a wrapper of this copy of qualify, or nothing for any other value. */
export function contractOf(value: unknown): Contract | undefined {
  return isCallable(value) ? contracts.get(value) : undefined;
}
