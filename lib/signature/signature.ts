import { DefinitionFailure } from '../errors/definition-failure';
import { listOf, quote } from '../errors/text';
import type { Check } from '../schema/check';
import { nameOf } from '../support/reflection';
import type { Callable } from '../support/values';
import { BodySource } from './body-source';
import { alwaysReturnsPromise, type Mode } from './callable';
import { rejectSurplusNames } from './names';
import type { Terms } from './terms';

/** Where arguments move, a call fills every slot, so their number has a limit. */
const MAX_SLOTS = 1000;

/** Terms applied to one body. Everything after `create` works from this. */
export interface Signature {
  readonly terms: Terms;
  readonly name: string;
  readonly mode: Mode;
  /** The number of slots, without the callback's. */
  readonly slotCount: number;
  /** What `validate` says of the arguments before the callback. */
  readonly checks: readonly (Check | undefined)[];
  /** What `validate` says of the callback. */
  readonly callbackCheck: Check | undefined;
  readonly source: BodySource;
}

export function isFunctionSchema(check: Check | undefined): boolean {
  return check?.types?.length === 1 && check.types[0] === 'function';
}

/** Whether an `'async'` function may be called without its callback. */
export function hasOptionalCallback({ terms, callbackCheck }: Signature): boolean {
  return terms.promisify === true || callbackCheck?.saysOptional === true;
}

/** The number of slots, with the callback's. */
function countSlots(terms: Terms, body: Callable, source: BodySource): number {
  const { max, rest, validate } = terms;
  const hasCallback = terms.type === 'async';
  if (max !== undefined && !rest) return max;
  if (body.length > 0 && body.length >= validate.length && terms.last.length === 0) {
    return body.length + (hasCallback && source.parameters.hasRest ? 1 : 0);
  }
  return validate.length + (hasCallback && !isFunctionSchema(validate.at(-1)) ? 1 : 0);
}

function callbackCheckIn(terms: Terms, slot: number): Check | undefined {
  const check = terms.validate[slot];
  // A body that shuffles its own arguments has no fixed place for the callback.
  const mayBeArgument = terms.placement === 'none' && terms.max !== slot + 1;
  if (mayBeArgument && !isFunctionSchema(check)) return undefined;
  if (check?.types && !check.types.some((type) => type === 'function' || type === 'any')) {
    throw new DefinitionFailure(
      `is in the callback's slot, so its type must be "function", not ` +
        `${listOf(check.types.map(quote))}; the callback counts as an argument`,
      ['validate', slot],
    );
  }
  return check;
}

function checkRoomToMove(terms: Terms, slots: number, source: BodySource): void {
  const { placement, type, max } = terms;
  if (placement === 'none' || (placement === 'left' && type !== 'async')) return;
  if (slots > MAX_SLOTS) {
    throw new DefinitionFailure(`must be at most ${MAX_SLOTS} where arguments are placed`, ['max']);
  }
  if (max === undefined && source.parameters.hasDefault) {
    throw new DefinitionFailure(
      'is needed: the body has a parameter with a default value, which hides how many it has',
      ['max'],
    );
  }
}

function checkResultsCanBeSeen({ type, returns, post, throws }: Terms, body: Callable): void {
  if (type !== 'basic' || !alwaysReturnsPromise(body)) return;
  const checksValue = !returns?.expectsPromise && (returns !== undefined || post.length > 0);
  if (!checksValue && !throws) return;
  throw new DefinitionFailure(
    `cannot check an async body under type: 'basic'; use type: 'promise'`,
    [checksValue ? (returns ? 'returns' : 'post') : 'throws'],
  );
}

/** Applies terms to a body, or throws a `DefinitionFailure`. */
export function signatureFor(terms: Terms, body: Callable, name?: string): Signature {
  const source = new BodySource(body);
  const mode = terms.type ?? (alwaysReturnsPromise(body) ? 'promise' : 'basic');
  const hasCallback = mode === 'async';
  const slots = countSlots(terms, body, source);
  if (hasCallback && terms.max === 0) {
    throw new DefinitionFailure(
      "is 0, but under type: 'async' the callback counts as an argument",
      ['max'],
    );
  }
  checkRoomToMove(terms, slots, source);
  checkResultsCanBeSeen(terms, body);

  const slotCount = hasCallback ? slots - 1 : slots;
  const callbackCheck = hasCallback ? callbackCheckIn(terms, slotCount) : undefined;
  const reachesCallback = hasCallback && (callbackCheck ?? !terms.validate[slotCount]);
  const signature = Object.freeze({
    terms,
    name: terms.name ?? name ?? nameOf(body),
    mode,
    slotCount,
    checks: reachesCallback ? terms.validate.slice(0, slotCount) : terms.validate,
    callbackCheck,
    source,
  });
  rejectSurplusNames(signature);
  return signature;
}
