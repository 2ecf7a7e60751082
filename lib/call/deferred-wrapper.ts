// Making a wrapper transparent costs as much as hundreds of calls, and most closures are only called.
// So a proxy stands in front of the wrapper, and has that done when something else is asked of it.
import { Deferred } from '../support/deferred';
import { nameOf } from '../support/reflection';
import { type Callable, isCallable } from '../support/values';
import { type Contract, DEFERRED_CONTRACT } from './contract';
import { CUSTOM_PROMISIFY } from './mirror';
import { makeTransparent } from './wrapper';

/** What is read of a function to call it, to resolve a promise with it, or to wrap it again. */
const OFTEN_READ = new Set<PropertyKey>([
  'call',
  'apply',
  'then',
  'length',
  Symbol.toStringTag,
  CUSTOM_PROMISIFY,
]);

/** A closure's name need not be that of its family's first. */
function nameFor({ signature, body }: Contract): string {
  return signature.terms.name ?? nameOf(body);
}

/** Makes `wrapper` the contract's own, and transparent. */
export function completeWrapper(contract: Contract, wrapper: Callable): void {
  contract.signature = { ...contract.signature, name: nameFor(contract) };
  makeTransparent(contract, wrapper);
}

/** It has no trap for a call or for `new`, so those go straight to the wrapper. */
class Traps extends Deferred<Callable> {
  constructor(private readonly contract: Contract) {
    super();
  }

  get(target: Callable, key: PropertyKey, receiver: unknown): unknown {
    if (key === DEFERRED_CONTRACT) return this.contract;
    if (key === 'name') return nameFor(this.contract);
    if (OFTEN_READ.has(key)) {
      const member: unknown = Reflect.get(this.contract.body, key);
      // A method of the body's own could run the body unchecked.
      if (!isCallable(member) || member === Reflect.get(Function.prototype, key)) return member;
    }
    this.finish(target);
    return Reflect.get(target, key, receiver);
  }

  protected complete(): void {
    completeWrapper(this.contract, this.contract.wrapper);
  }
}

/** Makes a proxy of `wrapper` the contract's own. */
export function deferWrapper(contract: Contract, wrapper: Callable): void {
  contract.entry = wrapper;
  contract.wrapper = new Proxy(wrapper, new Traps(contract));
}
