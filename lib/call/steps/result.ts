import { failureAt, type Place } from '../../errors/failure';
import type { Mode } from '../../signature/callable';
import type { Signature } from '../../signature/signature';
import type { Terms } from '../../signature/terms';
import { isThenable, markHandled } from '../../support/promises';
import type { Call } from '../call';
import { judge, replacesValue } from '../judge';
import { inOrder, type Progress } from '../progress';
import type { ReportedFailure } from '../report';
import { withSignature } from '../signature-wrapper';
import { guardItems, isIterator, notAnIterator } from '../yields';
import { checkPostconditions } from './conditions';

/** A result on its way to the caller. The steps may replace it. */
export interface Result {
  value: unknown;
}

const SUBJECTS = {
  basic: 'returned value',
  async: 'callback value',
  promise: 'resolved value',
  dual: 'resolved value',
};

const NO_CALLBACK =
  'with no callback, returns checks the returned value: use asyncValidate to check the callback alone';

/** Whether a call has anything to do once its body has ended. */
export function looksAtOutcome({ returns, yields, post, throws }: Terms): boolean {
  return (returns ?? yields ?? throws) !== undefined || post.length > 0;
}

/** Whether the caller may get another value than the body's, which holds under `disabled` too. */
export function replacesResult({ returns, asyncValidate, yields }: Terms): boolean {
  return yields !== undefined || [returns, ...asyncValidate].some(replacesValue);
}

/** @param mode The mode in which the call runs. */
export function placeOfResult(signature: Signature, mode: Mode): Place {
  const lacksCallback = signature.mode === 'async' && mode === 'basic';
  const advice = lacksCallback && signature.terms.returns ? NO_CALLBACK : undefined;
  return { code: 'ERR_QUALIFY_RESULT', subject: SUBJECTS[mode], advice };
}

/** Whether a basic call's result must not be a promise, whose value the checks would never see. */
export function refusesPromises({ type, returns, post, throws }: Terms): boolean {
  if (returns) return !returns.expectsPromise;
  return post.length > 0 || (throws !== undefined && type !== 'async');
}

function refusePromise(call: Call, promise: unknown, place: Place): ReportedFailure | undefined {
  const expected = "is a promise; to check what it resolves to, use type: 'promise'";
  const issue = { path: [], keyword: 'type', expected, value: promise, received: false } as const;
  const reported = call.fail(failureAt(place, [issue], promise));
  if (reported) markHandled(promise);
  return reported;
}

function shapeResult(call: Call, result: Result, place: Place): ReportedFailure | undefined {
  const { returns, yields } = call.contract.signature.terms;
  result.value = withSignature(call.contract, returns, result.value, () => place);
  if (!yields || !(call.checking || yields.transforms || yields.signature)) return undefined;
  if (!isIterator(result.value)) {
    if (!call.checking) return undefined;
    const isPromise = call.mode === 'basic' && isThenable(result.value);
    if (isPromise) return refusePromise(call, result.value, place);
    return call.fail(notAnIterator(place, result.value));
  }
  result.value = guardItems(call, yields, result.value);
  return undefined;
}

/** Everything after the body: `returns`, `post`, then the wrappers of `signature` and `yields`. */
export function checkResult(call: Call, result: Result): Progress {
  const { signature } = call.contract;
  const { terms } = signature;
  const place = placeOfResult(signature, call.mode);
  const meetsChecks = call.mode === 'basic' && call.checking && !call.newTarget;
  if (meetsChecks && refusesPromises(terms) && isThenable(result.value)) {
    return refusePromise(call, result.value, place);
  }
  // Most signatures ask for nothing after `returns`.
  const steps = terms.post.length > 0 || terms.yields || terms.returns?.signature ? 3 : 1;
  return inOrder(call, steps, (_, step) => {
    if (step === 1) return checkPostconditions(call, result.value);
    if (step === 2) return shapeResult(call, result, place);
    return judge(call, terms.returns, result.value, {
      place: () => place,
      replace: (output) => (result.value = output),
    });
  });
}
