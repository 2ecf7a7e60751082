import type { Signature } from '../signature/signature';
import type { Callable } from '../support/values';
import { Contract } from './contract';
import { mirrorStatics } from './mirror';
import { plainWrapper } from './plain';

/** The body's own promise form resolves to a value of its own making, so only arguments count. */
function argumentsOnly(signature: Signature): Signature {
  const withoutResults = { returns: undefined, yields: undefined, old: undefined, post: [] };
  const terms = { ...signature.terms, ...withoutResults };
  return { ...signature, terms, mode: 'promise', callbackCheck: undefined };
}

/** Wraps the promise form that a body offers to `util.promisify`. */
export function promiseFormOf(owner: Contract, custom: Callable): Contract {
  const { signature, settings, label } = owner;
  const contract = new Contract(argumentsOnly(signature), custom, settings, label);
  contract.impliedArguments = signature.mode === 'async' ? 1 : 0;
  contract.wrapper = plainWrapper(contract);
  mirrorStatics(contract.wrapper, custom, signature.name);
  return contract;
}
