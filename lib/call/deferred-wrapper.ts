// Making a wrapper transparent costs as much as hundreds of calls, and most closures are only called.
// So a proxy stands in front of the wrapper, and has that done when something else is asked of it.
import type { Callable } from '../support/values';
import { type Contract, DEFERRED_CONTRACT } from './contract';
import { CUSTOM_PROMISIFY } from './mirror';
import { makeTransparent } from './wrapper';

/** What is read of a function to call it, to resolve a promise with it, or to find its family. */
const READ_FROM_BODY = new Set<PropertyKey>([
  'call',
  'apply',
  'then',
  'length',
  Symbol.toStringTag,
]);

/** It has no trap for a call or for `new`, so those go straight to the wrapper. */
class Traps {
  constructor(private readonly contract: Contract) {}

  get(entry: Callable, key: PropertyKey, receiver: unknown): unknown {
    if (key === DEFERRED_CONTRACT) return this.contract;
    if (key === 'name') return this.contract.signature.name;
    // A body that had this when it passed has no deferred wrapper.
    if (key === CUSTOM_PROMISIFY) return undefined;
    if (READ_FROM_BODY.has(key)) return Reflect.get(this.contract.body, key);
    this.finish();
    return Reflect.get(entry, key, receiver);
  }

  /** Removes the traps, and makes the wrapper transparent. */
  finish(): void {
    Object.setPrototypeOf(this, null);
    makeTransparent(this.contract, this.contract.wrapper);
  }
}

for (const trap of [
  'set',
  'has',
  'ownKeys',
  'defineProperty',
  'deleteProperty',
  'getOwnPropertyDescriptor',
  'getPrototypeOf',
  'setPrototypeOf',
  'preventExtensions',
] as const) {
  Reflect.set(Traps.prototype, trap, function (this: Traps, ...parameters: unknown[]): unknown {
    this.finish();
    return Reflect.apply(Reflect[trap], undefined, parameters) as unknown;
  });
}

// A member that a program adds to `Object.prototype` must not become a trap.
Object.setPrototypeOf(Traps.prototype, null);

/** Makes a proxy of `wrapper` the contract's own. */
export function deferTransparency(contract: Contract, wrapper: Callable): void {
  contract.entry = wrapper;
  contract.wrapper = new Proxy(wrapper, new Traps(contract));
}
