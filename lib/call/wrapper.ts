import { noteWrapping } from '../signature/callable';
import { type Callable, isCallable } from '../support/values';
import type { Contract } from './contract';
import { CUSTOM_PROMISIFY, mirror } from './mirror';
import { promiseFormOf } from './promisify';

const contracts = new WeakMap<object, Contract>();

/** The contract behind a wrapper, or nothing for any other value. */
export function contractOf(value: unknown): Contract | undefined {
  return isCallable(value) ? contracts.get(value) : undefined;
}

/** Makes `wrapper` the contract's own, and transparent. */
export function makeTransparent(contract: Contract, wrapper: Callable): Callable {
  const { body, signature } = contract;
  contract.wrapper = wrapper;
  mirror(wrapper, body, signature.name);
  const custom: unknown = Reflect.get(body, CUSTOM_PROMISIFY);
  if (isCallable(custom)) {
    // `util.promisify` hands this out as it is, so a copy of the body's would skip every check.
    const form = custom === body ? contract : promiseFormOf(contract, custom);
    contracts.set(form.wrapper, form);
    noteWrapping(form.wrapper, { mode: form.signature.mode, body: custom });
    Object.defineProperty(wrapper, CUSTOM_PROMISIFY, { value: form.wrapper, configurable: true });
  }
  contracts.set(wrapper, contract);
  noteWrapping(wrapper, { mode: signature.mode, body });
  return wrapper;
}
