// Where an `'async'` body's throw or rejection goes. Many bodies report one error both ways, and
// wrappers around one body all see its promise, yet the caller must get the error once.
import { failureBehind } from '../../errors/stand-ins';
import { markHandled, withMembersOf } from '../../support/promises';
import { dataProperty } from '../../support/reflection';
import { type Callable, isObject } from '../../support/values';
import type { Call } from '../call';
import { routeThrown } from '../steps/thrown';
import { failLater } from './deliver';
import { CALLED, type CallbackState, THROWN, WAITING } from './relay';

/** By each callback, the body's error that a wrapper has set out to send to it. */
const errorsUnderWay = new WeakMap<Callable, unknown>();

/** Whether `sent` is `reason`, or stands for it through any number of causes and `makeError`s. */
function carries(sent: unknown, reason: unknown): boolean {
  // A set is also walked over the members that are added meanwhile, and ends where causes circle.
  const errors = new Set([sent]);
  for (const error of errors) {
    if (!isObject(error)) continue;
    errors.add(failureBehind(error) ?? error);
    if (Object.hasOwn(error, 'cause')) errors.add(dataProperty(error, 'cause'));
  }
  return errors.has(reason);
}

/**
 * Takes what the body threw, and returns the new state. Once the body has called
 * back, the callback can take nothing more, so the error goes on up.
 */
export function afterThrow(
  call: Call,
  state: CallbackState,
  callback: Callable,
  thrown: unknown,
): CallbackState {
  if (state !== WAITING) throw thrown;
  errorsUnderWay.set(callback, thrown);
  void routeThrown(call, thrown, 'threw', (error) => {
    failLater(callback, error);
  });
  return THROWN;
}

/** A call at the time when its body's promise rejects. */
interface Rejection {
  readonly state: CallbackState;
  readonly callback: Callable;
  /** What the body got in the callback's place. */
  readonly guard: Callable;
  /** The error that the body has passed to the guard. */
  readonly sent: unknown;
  readonly reason: unknown;
}

/** As `afterThrow`, for the body's promise. */
function afterRejection(call: Call, rejection: Rejection): CallbackState {
  const { state, callback, guard, sent, reason } = rejection;
  const guardPassesOn = state === WAITING || call.contract.signature.terms.once === false;
  if (guardPassesOn && errorsUnderWay.has(guard) && Object.is(errorsUnderWay.get(guard), reason)) {
    // The body has handed the guard to another wrapper, whose `throws` must not be overtaken.
    errorsUnderWay.set(callback, reason);
    return state;
  }
  if (state === CALLED && carries(sent, reason)) return state;
  return afterThrow(call, state, callback, reason);
}

/**
 * Stands in for the promise of a body that called back with an error before it returned. A handler
 * on the body's own promise would hide every other reason too.
 */
function handledIfSent(promise: Promise<unknown>, sent: unknown): Promise<unknown> {
  const standIn: Promise<unknown> = Promise.resolve(promise).catch((reason: unknown) => {
    if (carries(sent, reason)) markHandled(standIn);
    throw reason;
  });
  return withMembersOf(standIn, promise);
}

/**
 * Takes the promise that a body has returned, and returns the one for its caller.
 * @param update Gives the guard's state and the error that it has sent to `next`, and keeps the answer.
 */
export function watchPromise(
  call: Call,
  promise: Promise<unknown>,
  callback: Callable,
  guard: Callable,
  update: (next: (state: CallbackState, sent: unknown) => CallbackState) => void,
): Promise<unknown> {
  let returned = promise;
  const onRejected = (reason: unknown): void => {
    update((state, sent) => afterRejection(call, { state, callback, guard, sent, reason }));
  };
  update((state, sent) => {
    if (state === WAITING) promise.then(undefined, onRejected);
    else if (sent) returned = handledIfSent(promise, sent);
    return state;
  });
  return returned;
}

/** Under `promisify`, for a body that throws after it has called back, and so settled `promise`. */
export function rejectedInPlaceOf(promise: Promise<unknown>, thrown: unknown): Promise<never> {
  markHandled(promise);
  return Promise.reject(thrown);
}
