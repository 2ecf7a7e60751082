import type { Signature } from '../../signature/signature';
import type { Call } from '../call';
import type { Contract } from '../contract';
import type { ReportedFailure } from '../report';

/**
 * The most arguments, with the callback, that leave the callback where the body can see it. One more
 * would land in the parameter that the body names for the callback.
 */
function maxWithCallback({ terms, slotCount, callbackCheck, source }: Signature): number {
  const visible = source.visibleArguments;
  // A body whose parameters end before the callback's slot names none for it.
  const isSlotKnown = terms.placement !== 'none' || callbackCheck !== undefined;
  return isSlotKnown && visible <= slotCount ? Infinity : visible;
}

/** The numbers of one call's arguments. */
export interface Counts {
  /** As the caller wrote them. */
  readonly passed: number;
  /** Without the callback, or an `undefined` in its place. */
  readonly placed: number;
  /** Whose callback the call has: the caller's, or the wrapper's own under `promisify`. */
  readonly callback: 'given' | 'own' | undefined;
}

/** What `last` and the required slots before it need. */
function fewestPlaced({ signature: { terms, checks }, slots }: Contract): number {
  if (terms.last.length === 0) return 0;
  return terms.last.length + checks.filter((_, slot) => slots.isRequired(slot)).length;
}

/** What is wrong with the number of a call's arguments, if anything is. */
export function arityProblem(contract: Contract, counts: Counts): string | undefined {
  const { signature, impliedArguments } = contract;
  const { mode, terms, slotCount } = signature;
  const { passed, placed, callback } = counts;
  const received = mode === 'dual' || callback === 'own' ? placed : passed;
  const implied = callback === 'own' ? 1 : impliedArguments;
  const min = Math.max((terms.min ?? 0) - implied, fewestPlaced(contract) + received - placed);
  let max = (terms.max ?? Infinity) - implied;
  // With no callback and no `rest`, the callback's own schema refuses what stands in its slot.
  const hasExtra = (placed > slotCount || terms.placement === 'none') && (callback ?? terms.rest);
  if (mode === 'async' && hasExtra) {
    max = Math.min(max, maxWithCallback(signature) - 1 + received - placed);
  }
  if (received < min) return `not enough arguments: expected at least ${min}, received ${received}`;
  if (received > max) return `too many arguments: expected at most ${max}, received ${received}`;
  return undefined;
}

export function checkArity(call: Call): ReportedFailure | undefined {
  if (!call.checking) return undefined;
  const callback = call.promise ? 'own' : call.callback && 'given';
  const counts = { passed: call.passed, placed: call.values.length, callback } as const;
  const about = arityProblem(call.contract, counts);
  return about === undefined ? undefined : call.fail({ code: 'ERR_QUALIFY_ARITY', about });
}
