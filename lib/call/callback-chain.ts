// A function that hands its callback on makes a chain: each wrapper's guard has the one before as
// its callback. The answer would go down that chain as nested calls, and overflow the stack. So past
// a depth one loop calls the guards in turn, and each leaves the loop the call that it would make.
import type { Callable } from '../support/values';

/** Up to this depth a guard just calls its callback, which costs least. */
export const MAX_NESTED_CALLBACKS = 100;

interface CallbackCall {
  readonly callback: Callable;
  readonly receiver: unknown;
  readonly results: unknown[];
}

/** A guard's turn in the loop. The guard leaves its own call of its callback in `next`. */
export interface Turn {
  guard: Callable | undefined;
  next: CallbackCall | undefined;
}

/** How many guards are on the stack, each calling its callback. Generated guards count too. */
export const nesting = { depth: 0 };

let currentTurn: Turn | undefined;

/** The first thing that a guard asks: whether this call of it comes straight from the loop. */
export function takeTurn(guard: Callable): Turn | undefined {
  if (currentTurn?.guard !== guard) return undefined;
  currentTurn.guard = undefined;
  return currentTurn;
}

/** Gives `guard` the turn of `front`, which calls it and does nothing more once `guard` has returned. */
export function passTurn(front: Callable, guard: Callable): void {
  if (currentTurn?.guard === front) currentTurn.guard = guard;
}

function callInTurn(first: CallbackCall): unknown {
  const outerTurn = currentTurn;
  let result: unknown;
  try {
    for (let call: CallbackCall | undefined = first; call;) {
      const turn: Turn = (currentTurn = { guard: call.callback, next: undefined });
      result = Reflect.apply(call.callback, call.receiver, call.results);
      call = turn.next;
    }
    return result;
  } finally {
    currentTurn = outerTurn;
  }
}

/**
 * The last thing that a guard does. The body gets the callback's return value or throw, and gets it
 * at once, however long the chain is.
 */
export function callBack(
  turn: Turn | undefined,
  callback: Callable,
  receiver: unknown,
  results: unknown[],
): unknown {
  if (turn) return void (turn.next = { callback, receiver, results });
  if (nesting.depth >= MAX_NESTED_CALLBACKS) return callInTurn({ callback, receiver, results });
  nesting.depth++;
  try {
    return Reflect.apply(callback, receiver, results);
  } finally {
    nesting.depth--;
  }
}
