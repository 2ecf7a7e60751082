import type { Place } from '../../errors/failure';
import { isThenable, markHandled } from '../../support/promises';
import type { Call } from '../call';
import { judge } from '../judge';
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

/** Whether a basic call's result must not be a promise, whose value the checks would never see. */
export function refusesPromises({
  returns,
  post,
}: Call['contract']['signature']['terms']): boolean {
  return returns ? !returns.expectsPromise : post.length > 0;
}

function refusePromise(call: Call, promise: unknown, place: Place): ReportedFailure | undefined {
  const expected = "is a promise; to check what it resolves to, use type: 'promise'";
  const issue = { path: [], keyword: 'type', expected, value: promise, received: false } as const;
  const reported = call.fail({ code: place.code, about: place, issues: [issue] });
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
  const { terms } = call.contract.signature;
  const place: Place = { code: 'ERR_QUALIFY_RESULT', subject: SUBJECTS[call.mode] };
  const meetsChecks = call.mode === 'basic' && call.checking && !call.newTarget;
  if (meetsChecks && refusesPromises(terms) && isThenable(result.value)) {
    return refusePromise(call, result.value, place);
  }
  return inOrder(call, 3, (_, step) => {
    if (step === 1) return checkPostconditions(call, result.value);
    if (step === 2) return shapeResult(call, result, place);
    return judge(call, terms.returns, result.value, {
      place: () => place,
      replace: (output) => (result.value = output),
    });
  });
}
