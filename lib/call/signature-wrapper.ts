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

function contractFor(owner: Contract, terms: Terms, body: Callable, swapsBlame: boolean): Contract {
  const wrapped = contractOf(body);
  if (wrapped?.signature.terms === terms && wrapped.swapsBlame === swapsBlame) return wrapped;
  let known = made.get(terms);
  if (!known) made.set(terms, (known = { straight: new WeakMap(), swapped: new WeakMap() }));
  const contracts = swapsBlame ? known.swapped : known.straight;
  let contract = contracts.get(body);
  if (!contract) {
    const signature = within(['signature'], () => signatureFor(terms, body));
    contract = new Contract(signature, body, owner.settings, owner.label, owner.wrap);
    contract.swapsBlame = swapsBlame;
    owner.wrap(contract);
    contracts.set(body, contract);
  }
  return contract;
}

/**
 * Wraps a function that passes through `owner` under a schema with a `signature`. Any other value
 * is returned as it is. A function keeps its one wrapper, which answers to the last owner it passed.
 */
export function withSignature(
  owner: Contract,
  check: Check | undefined,
  value: unknown,
  placeOf: () => Place,
): unknown {
  if (!check?.signature || !isCallable(value)) return value;
  const place = placeOf();
  const terms = termsOfSignature(check.signature, owner.signature.terms.environment);
  const isArgument = place.code === 'ERR_QUALIFY_ARGUMENT';
  const contract = contractFor(owner, terms, value, owner.swapsBlame !== isArgument);
  const ownerLabel = cutShort(owner.label(), MAX_LABEL_LENGTH);
  // Its own kind has the overrides already, and must not add a layer of them at each call.
  const overrides = owner.signature.terms === terms ? undefined : terms.overrides;
  contract.settings = settingsWith(owner.settings, overrides);
  contract.functionName = terms.name ?? owner.functionName;
  contract.outerWrapper = owner.outerWrapper ?? owner.wrapper;
  contract.wrappedAt = owner.wrappedAt;
  contract.outerIndex = owner.outerIndex ?? place.index;
  contract.label = () => `${ownerLabel}, in a call of ${wordPlace(place)}`;
  return contract.wrapper;
}
