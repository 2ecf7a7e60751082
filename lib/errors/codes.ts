/** Who broke the contract: the code that made the call, or the function that was called. */
export type Blame = 'caller' | 'function';

export const blameByCode = {
  ERR_QUALIFY_NO_CALLBACK: 'caller',
  ERR_QUALIFY_ARITY: 'caller',
  ERR_QUALIFY_CONTEXT: 'caller',
  ERR_QUALIFY_ARGUMENT: 'caller',
  ERR_QUALIFY_PRECONDITION: 'caller',
  ERR_QUALIFY_NO_OVERLOAD: 'caller',
  ERR_QUALIFY_OBLIGATION: 'caller',
  ERR_QUALIFY_VALUE: 'caller',
  ERR_QUALIFY_RESULT: 'function',
  ERR_QUALIFY_POSTCONDITION: 'function',
  ERR_QUALIFY_THROWN: 'function',
  ERR_QUALIFY_INVARIANT: 'function',
  ERR_QUALIFY_CALLBACK_TWICE: 'function',
  ERR_QUALIFY_ASYNC_CHECK: 'function',
  ERR_QUALIFY_DEFINITION: 'function',
  ERR_QUALIFY_COUNTEREXAMPLE: 'function',
} as const satisfies Record<string, Blame>;

/** The stable name of a kind of failure. */
export type ErrorCode = keyof typeof blameByCode;

export function blameFor(code: ErrorCode): Blame {
  return blameByCode[code];
}

export function opposite(blame: Blame): Blame {
  return blame === 'caller' ? 'function' : 'caller';
}
