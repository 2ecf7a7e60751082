import { type Place, wordPlace } from '../errors/failure';
import { cutShort } from '../errors/text';
import type { Check } from '../schema/check';
import type { Environment } from '../schema/environment';
import { type Terms, termsOfSignature } from '../signature/terms';
import { valueIn } from '../support/collections';
import { NoteOn, tryNoting } from '../support/notes';
import { type Callable, isCallable } from '../support/values';
import { type Contract, contractOf, settingsWith } from './contract';

// A signature that returns its own kind nests without end.
const MAX_LABEL_LENGTH = 200;

/** The first contract that a closure has got from a `signature`. Most get no other. */
class Note extends NoteOn {
  readonly #contract: Contract;

  constructor(body: Callable, contract: Contract) {
    super(body);
    this.#contract = contract;
  }

  static contractOn(body: Callable): Contract | undefined {
    return #contract in body ? (body as Note).#contract : undefined;
  }
}

/** The contracts under one set of terms that are in no note, by their body. */
type Others = Record<'straight' | 'swapped', WeakMap<Callable, Contract>>;

const othersByTerms = new WeakMap<Terms, Others>();

function isFor(
  contract: Contract | undefined,
  terms: Terms,
  swapsBlame: boolean,
): contract is Contract {
  return contract?.signature.terms === terms && contract.swapsBlame === swapsBlame;
}

/** For a function that `others` lacks. A wrapper that has these terms keeps its own contract. */
function contractFor(
  owner: Contract,
  terms: Terms,
  body: Callable,
  swapsBlame: boolean,
  others: WeakMap<Callable, Contract>,
): Contract {
  const noted = Note.contractOn(body);
  if (isFor(noted, terms, swapsBlame)) return noted;
  const wrapped = contractOf(body);
  if (isFor(wrapped, terms, swapsBlame)) return wrapped;
  const contract = owner.wrap(owner, terms, body);
  contract.swapsBlame = swapsBlame;
  // A function that lives long must not keep its owner alive, so only a deferred one gets a note.
  if (!contract.entry || !tryNoting(Note, body, contract)) others.set(body, contract);
  return contract;
}

/** What a contract takes from the owner through which its function has last passed. */
type Ownership = Pick<Contract, 'settings' | 'label'>;

function ownershipOf(owner: Contract, terms: Terms, place: Place): Ownership {
  const ownerLabel = cutShort(owner.label(), MAX_LABEL_LENGTH);
  // Its own kind has the overrides already, and must not add a layer of them at each call.
  const overrides = owner.signature.terms === terms ? undefined : terms.overrides;
  return {
    settings: settingsWith(owner.settings, overrides),
    label: () => `${ownerLabel}, in a call of ${wordPlace(place)}`,
  };
}

/**
 * Returns what wraps a function that passes through an owner at `place`, under `signature`. Any other
 * value stays as it is. A function keeps its one wrapper, which answers to the last owner that it
 * passed.
 */
export function signatureWrapperAt(
  place: Place,
  signature: object,
  environment: Environment,
): (owner: Contract, value: unknown) => unknown {
  const terms = termsOfSignature(signature, environment);
  const all = valueIn(othersByTerms, terms, (): Others => ({
    straight: new WeakMap(),
    swapped: new WeakMap(),
  }));
  let ownership: Ownership | undefined;
  return (owner, value) => {
    if (!isCallable(value)) return value;
    const swapsBlame = owner.swapsBlame !== (place.code === 'ERR_QUALIFY_ARGUMENT');
    const others = swapsBlame ? all.swapped : all.straight;
    const contract = others.get(value) ?? contractFor(owner, terms, value, swapsBlame, others);
    // Only owners that have an owner themselves share a place, and may have changed since.
    if (!ownership || owner.outerWrapper) ownership = ownershipOf(owner, terms, place);
    if (contract.label === ownership.label) return contract.wrapper;
    contract.settings = ownership.settings;
    contract.label = ownership.label;
    contract.functionName = terms.name ?? owner.functionName;
    contract.outerWrapper = owner.outerWrapper ?? owner.wrapper;
    contract.wrappedAt = owner.wrappedAt;
    contract.outerIndex = owner.outerIndex ?? place.index;
    return contract.wrapper;
  };
}

export function withSignature(
  owner: Contract,
  check: Check | undefined,
  value: unknown,
  placeOf: () => Place,
): unknown {
  if (!check?.signature || !isCallable(value)) return value;
  const { environment } = owner.signature.terms;
  return signatureWrapperAt(placeOf(), check.signature, environment)(owner, value);
}
