import { noteWrapping } from '../signature/callable';
import { type Callable, isCallable } from '../support/values';
import { type Contract, contracts } from './contract';
import { Handle } from './handle';
import { CUSTOM_PROMISIFY, mirror } from './mirror';
import { promiseFormOf } from './promisify';

function register(contract: Contract): Callable {
  const { wrapper, body, signature } = contract;
  contracts.set(wrapper, contract);
  noteWrapping(wrapper, signature.mode, body, new Handle(contract));
  return wrapper;
}

/** Makes `wrapper` the contract's own, and transparent. */
export function makeTransparent(contract: Contract, wrapper: Callable): Callable {
  const { body, signature } = contract;
  contract.wrapper = wrapper;
  mirror(wrapper, body, signature.name);
  const custom: unknown = Reflect.get(body, CUSTOM_PROMISIFY);
  if (isCallable(custom)) {
    // `util.promisify` hands this out as it is, so a copy of the body's would skip every check.
    const value = custom === body ? wrapper : register(promiseFormOf(contract, custom));
    Object.defineProperty(wrapper, CUSTOM_PROMISIFY, { value, configurable: true });
  }
  return register(contract);
}
