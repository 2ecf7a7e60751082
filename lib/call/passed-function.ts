// A function with a `signature` is often a closure that is made anew for each call. Closures from one
// place in the source are a family: they share their signature and their generated code.
import { within } from '../errors/definition-failure';
import { LOOK_UP } from '../signature/callable';
import { isClassSource } from '../signature/parameter-list';
import { signatureFor } from '../signature/signature';
import type { Terms } from '../signature/terms';
import { valueIn } from '../support/collections';
import { sourceOf } from '../support/reflection';
import type { Callable } from '../support/values';
import { Contract, contractOf } from './contract';
import { completeWrapper, deferWrapper } from './deferred-wrapper';
import { ContractDispatcher } from './generated/dispatcher';
import { hasMetadata } from './metadata';
import { CUSTOM_PROMISIFY } from './mirror';

const MAX_FAMILIES = 1000;

/** Only a family that grows past this is worth proxies, each call through which costs a little. */
const MAX_WHOLE_WRAPPERS = 100;

/** About as many plain calls as writing a runner costs. */
const CALLS_BEFORE_RUNNER = 500;

/** A model outlives its family's first function and first owner, and so must keep neither alive. */
const NO_BODY: Callable = () => undefined;
const NO_LABEL = (): string => '';

type Tagged = Callable & Partial<Record<symbol, unknown>>;

/** A function's source, or for the wrapper of another `signature` the model of its own family. */
type Origin = string | Contract;

class Family {
  readonly dispatcher: ContractDispatcher;
  readonly #origin: Origin;
  readonly #length: number;
  readonly #kind: unknown;
  size = 0;

  constructor(owner: Contract, terms: Terms, first: Tagged, origin: Origin) {
    const signature = within(['signature'], () => signatureFor(terms, first));
    const settings = { ...owner.settings, onError: undefined, makeError: undefined };
    const model = new Contract(signature, NO_BODY, settings, NO_LABEL, owner.wrap);
    model.coldCalls = CALLS_BEFORE_RUNNER;
    this.dispatcher = new ContractDispatcher(model, true);
    this.#origin = origin;
    this.#length = first.length;
    this.#kind = first[Symbol.toStringTag];
  }

  /** But for its name, these are all that a signature reads of its body. */
  includes(body: Tagged, origin: Origin): boolean {
    return (
      origin === this.#origin &&
      body.length === this.#length &&
      body[Symbol.toStringTag] === this.#kind
    );
  }
}

interface Families {
  readonly byKey: Map<Origin, Family>;
  last: Family | undefined;
}

const familiesByTerms = new WeakMap<Terms, Families>();

function familyOf(owner: Contract, terms: Terms, body: Tagged): Family {
  const origin = contractOf(body)?.model ?? sourceOf(body);
  const isSource = typeof origin === 'string';
  // Any other wrapper's own source says nothing of its body, and a class is never deferred.
  if (isSource && (LOOK_UP in body || isClassSource(origin)))
    return new Family(owner, terms, body, origin);
  const families = valueIn(familiesByTerms, terms, () => ({ byKey: new Map(), last: undefined }));
  if (families.last?.includes(body, origin)) return families.last;
  const { byKey } = families;
  // All bound functions have one source.
  const key = isSource ? `${body.length} ${origin}` : origin;
  let family = byKey.get(key);
  if (!family?.includes(body, origin)) {
    if (byKey.size === MAX_FAMILIES) byKey.clear();
    byKey.set(key, (family = new Family(owner, terms, body, origin)));
  }
  return (families.last = family);
}

/** Wraps a function under the terms of a `signature`. The contract has yet to be told its owner. */
export function wrapPassedFunction(owner: Contract, terms: Terms, body: Callable): Contract {
  const family = familyOf(owner, terms, body as Tagged);
  const { dispatcher } = family;
  const model = dispatcher.contract;
  const contract = new Contract(model.signature, body, owner.settings, owner.label, owner.wrap);
  contract.model = model;
  // It has no code of its own, which would cost more than most such functions ever save.
  const wrapper: Callable = function (...values) {
    const target = new.target as Callable | undefined;
    return dispatcher.runnerOf(values.length, target)(contract, target, this, ...values);
  };
  const canWait =
    family.size++ >= MAX_WHOLE_WRAPPERS &&
    !(body as Tagged)[CUSTOM_PROMISIFY] &&
    !hasMetadata(body);
  if (canWait) deferWrapper(contract, wrapper);
  else completeWrapper(contract, wrapper);
  return contract;
}
