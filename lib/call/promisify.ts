import type { Signature } from '../signature/signature';
import type { Callable } from '../support/values';
import { Contract } from './contract';
import { mirrorStatics } from './mirror';
import { plainWrapper } from './plain';

/** Whether a `'basic'` function's last slot is a callback, as one that takes no error has to be. */
function endsInFunction({ mode, checks, slotCount }: Signature): boolean {
  return mode === 'basic' && checks[slotCount - 1]?.types?.includes('function') === true;
}

/** The body's own promise form takes no callback, and resolves to a value of its own making. */
function promiseSignature(signature: Signature): Signature {
  const withoutResults = { returns: undefined, yields: undefined, old: undefined, post: [] };
  const terms = { ...signature.terms, ...withoutResults };
  const promised = { ...signature, terms, mode: 'promise', callbackCheck: undefined } as const;
  if (!endsInFunction(signature)) return promised;
  const slotCount = signature.slotCount - 1;
  return { ...promised, slotCount, checks: signature.checks.slice(0, slotCount) };
}

/** Wraps the promise form that a body offers to `util.promisify`. */
export function promiseFormOf(owner: Contract, custom: Callable): Contract {
  const { signature, settings, label, wrap } = owner;
  const contract = new Contract(promiseSignature(signature), custom, settings, label, wrap);
  contract.impliedArguments = signature.mode === 'async' || endsInFunction(signature) ? 1 : 0;
  contract.outerWrapper = owner.wrapper;
  contract.wrappedAt = owner.wrappedAt;
  contract.wrapper = plainWrapper(contract);
  mirrorStatics(contract.wrapper, custom, signature.name);
  return contract;
}
