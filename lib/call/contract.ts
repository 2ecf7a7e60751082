import type { Signature } from '../signature/signature';
import { Slots } from '../signature/slots';
import type { Overrides, Terms } from '../signature/terms';
import { type Callable, isCallable } from '../support/values';
import { showMetadataToInstances } from './mirror';
import type { CallSettings, AnyContract } from './report';

/** Settings that follow `shared` as it changes, except where they are overridden. */
export function settingsWith(shared: CallSettings, overrides: Overrides | undefined): CallSettings {
  return overrides ? Object.assign(Object.create(shared) as CallSettings, overrides) : shared;
}

/** One wrapper's state: its signature, its body and whom it answers to. */
export class Contract implements AnyContract {
  /** The body stands here until the wrapper has been made. */
  wrapper: Callable;
  /** The function that a call's stack shows, where `wrapper` is a proxy of it. */
  entry: Callable | undefined;
  /** A contract with the same schemas, whose slots this one shares. */
  model: Contract | undefined;
  functionName: string;
  swapsBlame = false;
  outerIndex: number | undefined;
  outerWrapper: Callable | undefined;
  hasWarned = false;
  hasWarnedOfSecondCallback = false;
  /** Arguments that count towards `min` and `max` though the caller does not pass them. */
  impliedArguments = 0;
  /** How many more calls take the plain path. Code repays its writing only if it is run again. */
  coldCalls = 1;
  wrappedAt: string | undefined;
  #slots: Slots | undefined;

  /**
   * @param wrap Wraps a function that has a `signature`. A call needs that,
   *   and cannot import it, since a wrapper is made of the code that runs a call.
   */
  constructor(
    public signature: Signature,
    readonly body: Callable,
    public settings: CallSettings,
    public label: () => string,
    readonly wrap: (owner: Contract, terms: Terms, body: Callable) => Contract,
  ) {
    this.wrapper = body;
    this.functionName = signature.name;
  }

  /** Throws a `DefinitionFailure` for what only a compile can find, until that is mended. */
  get slots(): Slots {
    return (this.#slots ??= this.model?.slots ?? new Slots(this.signature));
  }

  /** The `new.target` that the body gets, where the wrapper has got `target`. */
  targetOfBody(target: Callable): Callable {
    const { wrapper, body } = this;
    showMetadataToInstances(wrapper);
    // A `prototype` that was assigned to the wrapper is the one that its instances must get.
    return target === wrapper && wrapper.prototype === body.prototype ? body : target;
  }
}

/** Each wrapper's contract. */
export const contracts = new WeakMap<object, Contract>();

/** Under this key a deferred wrapper has its contract, which is not in `contracts` yet. */
export const DEFERRED_CONTRACT = Symbol('contract');

/** The contract behind a wrapper of this copy of qualify, or nothing for any other value. */
export function contractOf(value: unknown): Contract | undefined {
  if (!isCallable(value)) return undefined;
  const found: unknown =
    contracts.get(value) ?? (value as { [DEFERRED_CONTRACT]?: unknown })[DEFERRED_CONTRACT];
  // A subclass inherits the key, and a user's proxy may answer anything.
  return found instanceof Contract && found.wrapper === value ? found : undefined;
}
