import { within } from '../errors/definition-failure';
import { type Place, wordPlace } from '../errors/failure';
import { cutShort } from '../errors/text';
import type { Check } from '../schema/check';
import { signatureFor } from '../signature/signature';
import { type Terms, termsOfSignature } from '../signature/terms';
import { type Callable, isCallable } from '../support/values';
import { Contract, contractOf, settingsWith } from './contract';

// A signature that returns its own kind nests without end.
const MAX_LABEL_LENGTH = 200;

type Contracts = WeakMap<Callable, Contract>;

const made = new WeakMap<Terms, { straight: Contracts; swapped: Contracts }>();

function contractsOf(terms: Terms, swapsBlame: boolean): Contracts {
  let known = made.get(terms);
  if (!known) made.set(terms, (known = { straight: new WeakMap(), swapped: new WeakMap() }));
  return swapsBlame ? known.swapped : known.straight;
}

function contractFor(owner: Contract, terms: Terms, body: Callable, swapsBlame: boolean): Contract {
  const wrapped = contractOf(body);
  if (wrapped?.signature.terms === terms && wrapped.swapsBlame === swapsBlame) return wrapped;
  const signature = within(['signature'], () => signatureFor(terms, body));
  const contract = new Contract(signature, body, owner.settings, owner.label, owner.wrap);
  contract.swapsBlame = swapsBlame;
  owner.wrap(contract);
  contractsOf(terms, swapsBlame).set(body, contract);
  return contract;
}

function answerTo(contract: Contract, owner: Contract, place: Place): void {
  const { terms } = contract.signature;
  const ownerLabel = cutShort(owner.label(), MAX_LABEL_LENGTH);
  // Its own kind has the overrides already, and must not add a layer of them at each call.
  const overrides = owner.signature.terms === terms ? undefined : terms.overrides;
  contract.settings = settingsWith(owner.settings, overrides);
  contract.functionName = terms.name ?? owner.functionName;
  contract.outerWrapper = owner.outerWrapper ?? owner.wrapper;
  contract.wrappedAt = owner.wrappedAt;
  contract.outerIndex = owner.outerIndex ?? place.index;
  contract.passedAt = place;
  contract.label = () => `${ownerLabel}, in a call of ${wordPlace(place)}`;
}

/**
 * Returns what wraps a function that passes through `owner` at `place`, under a schema with a
 * `signature`. Any other value stays as it is. A function keeps its one wrapper, which answers to
 * the last owner that it passed.
 */
export function signatureWrapperAt(
  owner: Contract,
  check: Check,
  place: Place,
): (value: unknown) => unknown {
  const { signature } = check;
  if (!signature) return (value) => value;
  const terms = termsOfSignature(signature, owner.signature.terms.environment);
  const swapsBlame = owner.swapsBlame !== (place.code === 'ERR_QUALIFY_ARGUMENT');
  const contracts = contractsOf(terms, swapsBlame);
  return (value) => {
    if (!isCallable(value)) return value;
    const contract = contracts.get(value) ?? contractFor(owner, terms, value, swapsBlame);
    // An owner that has an owner itself may have changed since.
    if (contract.passedAt !== place || owner.outerWrapper) answerTo(contract, owner, place);
    return contract.wrapper;
  };
}

export function withSignature(
  owner: Contract,
  check: Check | undefined,
  value: unknown,
  placeOf: () => Place,
): unknown {
  return check?.signature && isCallable(value)
    ? signatureWrapperAt(owner, check, placeOf())(value)
    : value;
}
