import { Contract, contractOf } from '../../call/contract';
import { Handle } from '../../call/handle';
import { plainWrapper } from '../../call/plain';
import type { CallSettings } from '../../call/report';
import { guardMethod } from '../../contracts/invariant/guard-method';
import { unionOf } from '../../contracts/union';
import { DefinitionFailure } from '../../errors/definition-failure';
import type { QualifyError } from '../../errors/qualify-error';
import { isClass } from '../../schema/kind';
import { innermost, noteWrapping, wrappingOf } from '../../signature/callable';
import type { Signature } from '../../signature/signature';
import { nameOf } from '../../support/reflection';
import { type Callable, isGeneratorFunction } from '../../support/values';

/** Whoever watches one call. */
export interface Observer {
  /** @param contracts Those that the call has come through. */
  onBody(contracts: readonly Contract[]): void;
  onFailure(failure: QualifyError): void;
}

/** Whether it is called with `new`. */
export function isConstructor(wrapper: Callable): boolean {
  const body = innermost(wrapper);
  return isClass(body) && !isGeneratorFunction(body);
}

function describesArguments({ signature: { terms } }: Contract): boolean {
  return terms.validate.length > 0 || (terms.rest ?? terms.args) !== undefined;
}

/** The contracts that say how to call a function: its own, or one for each member of a union. */
export function overloadsOf(wrapper: Callable): Contract[] {
  const wrapping = wrappingOf(wrapper);
  if (!wrapping) return [];
  const own = contractOf(wrapper);
  if (wrapping.contract && !own) {
    throw new DefinitionFailure('was made by another copy of qualify; use the check() of that one');
  }
  if (own && describesArguments(own)) return [own];
  const inner = (wrapping.members ?? [wrapping.body]).flatMap(overloadsOf);
  return own && !inner.some(describesArguments) ? [own] : inner;
}

/** Its failures name the original's wrapper as their own. */
function twinContractOf(
  original: Contract,
  signature: Signature,
  body: Callable,
  settings: CallSettings,
): Contract {
  const contract = new Contract(signature, body, settings, original.label, original.wrap);
  contract.model = original;
  contract.outerWrapper = original.wrapper;
  contract.wrappedAt = original.wrappedAt;
  contract.impliedArguments = original.impliedArguments;
  contract.hasWarnedOfSecondCallback = true;
  return contract;
}

/**
 * A function with the same signature and body as `wrapper`, for one call. It has settings of its
 * own, so every check is on, and a failure reaches the observer however late it comes.
 */
export function twinOf(wrapper: Callable, observer: Observer): Callable {
  const settings: CallSettings = {
    onError: (failure) => {
      observer.onFailure(failure as QualifyError);
    },
    enforce: true,
    disabled: false,
    showValues: true,
    codegen: false,
    makeError: undefined,
  };

  function watched(body: Callable, contracts: readonly Contract[]): Callable {
    return new Proxy(body, {
      apply(_, receiver, args: unknown[]) {
        observer.onBody(contracts);
        return Reflect.apply(body, receiver, args);
      },
      construct(_, args: unknown[], newTarget) {
        observer.onBody(contracts);
        return Reflect.construct(body, args, newTarget) as object;
      },
    });
  }

  function withContract(original: Contract, body: Callable): Callable {
    const { signature } = original;
    // Under `once: true` a second call of the callback throws, which in a timer ends the process.
    const terms = signature.terms.once ? { ...signature.terms, once: undefined } : signature.terms;
    const contract = twinContractOf(original, { ...signature, terms }, body, settings);
    const twin = (contract.wrapper = plainWrapper(contract));
    // Only a union or an invariant around it asks what it is.
    if (original.wrapper === wrapper) return twin;
    noteWrapping(twin, signature.mode, body, new Handle(contract));
    return Object.defineProperty(twin, 'name', { value: signature.name });
  }

  function rebuild(one: Callable, around: readonly Contract[]): Callable {
    const [wrapping, contract] = [wrappingOf(one), contractOf(one)];
    if (!wrapping || (wrapping.contract && !contract)) return watched(one, around);
    if (contract) return withContract(contract, rebuild(contract.body, [...around, contract]));
    const members = wrapping.members?.map((member) => rebuild(member, around));
    if (members) return unionOf(members, settings, twinOf);
    const guarded = rebuild(wrapping.body, around);
    return isConstructor(one) ? guarded : guardMethod(guarded, nameOf(one), settings);
  }

  return rebuild(wrapper, []);
}
