// A function with a `signature` is often a closure that is made anew for each call. Closures from one
// place in the source are a family: they share their signature and their generated code.
import { within } from '../errors/definition-failure';
import { LOOK_UP } from '../signature/callable';
import { isClassSource } from '../signature/parameter-list';
import { signatureFor } from '../signature/signature';
import type { Terms } from '../signature/terms';
import { nameOf, sourceOf } from '../support/reflection';
import type { Callable } from '../support/values';
import { Contract } from './contract';
import { deferTransparency } from './deferred-wrapper';
import { SharedDispatcher, sharedWrapper } from './generated/dispatcher';
import { hasMetadata } from './metadata';
import { CUSTOM_PROMISIFY } from './mirror';
import { makeTransparent } from './wrapper';

const MAX_FAMILIES = 1000;

/** The functions of a family that get a whole wrapper at once. A program may keep so many. */
const MAX_WHOLE_WRAPPERS = 100;

/** A model outlives its family's first function, and so must not keep that alive. */
const NO_BODY: Callable = () => undefined;

class Family {
  readonly dispatcher: SharedDispatcher;
  readonly #name: unknown;
  readonly #length: unknown;
  readonly #kind: unknown;
  size = 0;

  constructor(
    owner: Contract,
    terms: Terms,
    first: Callable,
    readonly source: string,
  ) {
    const signature = within(['signature'], () => signatureFor(terms, first));
    const { settings, label, wrap } = owner;
    this.dispatcher = new SharedDispatcher(new Contract(signature, NO_BODY, settings, label, wrap));
    this.#name = nameOf(first);
    this.#length = first.length;
    this.#kind = Reflect.get(first, Symbol.toStringTag);
  }

  /** These are all that a signature reads of a function that is no wrapper. */
  includes(body: Callable, source: string): boolean {
    return (
      source === this.source &&
      body.name === this.#name &&
      body.length === this.#length &&
      (body as Tagged)[Symbol.toStringTag] === this.#kind
    );
  }
}

type Tagged = Callable & Partial<Record<symbol, unknown>>;

interface Families {
  readonly bySource: Map<string, Family>;
  last?: Family;
}

const familiesByTerms = new WeakMap<Terms, Families>();

function familyOf(owner: Contract, terms: Terms, body: Callable): Family {
  const source = sourceOf(body);
  // A wrapper's own source says nothing of its body, and a class's `name` may be a getter.
  if (LOOK_UP in body || isClassSource(source)) return new Family(owner, terms, body, source);
  let families = familiesByTerms.get(terms);
  if (!families) familiesByTerms.set(terms, (families = { bySource: new Map() }));
  if (families.last?.includes(body, source)) return families.last;
  const { bySource } = families;
  // Bound functions differ only in their names.
  const key = `${nameOf(body)} ${source}`;
  let family = bySource.get(key);
  if (!family?.includes(body, source)) {
    if (bySource.size === MAX_FAMILIES) bySource.clear();
    bySource.set(key, (family = new Family(owner, terms, body, source)));
  }
  return (families.last = family);
}

/** Wraps a function under the terms of a `signature`. The contract has yet to be told its owner. */
export function wrapPassedFunction(owner: Contract, terms: Terms, body: Callable): Contract {
  const family = familyOf(owner, terms, body);
  const { model } = family.dispatcher;
  const contract = new Contract(model.signature, body, owner.settings, owner.label, owner.wrap);
  contract.model = model;
  const wrapper = sharedWrapper(family.dispatcher, contract);
  const canWait =
    family.size++ >= MAX_WHOLE_WRAPPERS && !(CUSTOM_PROMISIFY in body) && !hasMetadata(body);
  if (canWait) deferTransparency(contract, wrapper);
  else makeTransparent(contract, wrapper);
  return contract;
}
