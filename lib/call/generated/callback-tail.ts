import { firstSlots } from '../../signature/placement';
import { isNativePromise } from '../../support/promises';
import { MAX_NESTED_CALLBACKS, nesting } from '../callback-chain';
import { replacesValue } from '../judge';
import { underSignature, withLengthOf } from '../modes/async';
import { afterThrow, rejectedInPlaceOf, watchPromise } from '../modes/body-error';
import { CALLED, relay, THROWN, WAITING } from '../modes/relay';
import { placeOfCallback } from '../steps/arguments';
import { replacesResult } from '../steps/result';
import { withAnswers } from './hand-over';
import { type Admitted, callAfterBodyCode, writeResultChecks } from './result';
import { bodyCode, wrappedCode } from './route';
import { Stage } from './stage';

function guardStage(admitted: Admitted): Stage {
  const { scope, route } = admitted;
  const { terms } = route.contract.signature;
  const stage = new Stage(scope, true);
  // A result that waits for its check keeps the later ones behind it.
  stage.expect(terms.once === false ? `before !== ${THROWN} && !call` : `before === ${WAITING}`);
  stage.expect(`${scope.add(nesting)}.depth < ${MAX_NESTED_CALLBACKS}`);
  const replaces = replacesResult(terms);
  if (terms.yields ?? terms.asyncValidate.some(replacesValue)) stage.expect('false');
  else if (replaces) stage.expect('checking && (failure || arguments.length > 1)');
  if (terms.asyncValidate[0] ?? terms.throws) stage.expect('!failure');
  stage.when('checking && !failure', () => {
    terms.asyncValidate
      .slice(1)
      .forEach((check, index) => stage.check(check, `arguments[${index + 1}]`));
    writeResultChecks(stage, admitted);
    if (replaces) stage.add('arguments[1] = result = output;');
  });
  return stage;
}

/** The code of what the body gets for `guard`. `onThrow` is a statement about `error`. */
function givenCode({ scope, route, form }: Admitted, callback: string, onThrow: string): string {
  const { signature } = route.contract;
  const described = signature.callbackCheck?.signature;
  let given = 'guard';
  if (described) {
    const place = placeOfCallback(signature, form.callback === 'given' ? form.passed : undefined);
    const wrap = `(inner) => ${wrappedCode(scope, route, described, place, 'inner')}`;
    given = `${scope.add(underSignature)}(guard, ${wrap}, (error) => { ${onThrow} })`;
  }
  return signature.source.readsCallbackLength
    ? `${scope.add(withLengthOf)}(${callback}, ${given})`
    : given;
}

/** Runs the body with a guard for `callback`, and leaves what it returned in `returned`. */
function runWithGuard(admitted: Admitted, callback: string, sendResults: string): string {
  const { scope, route, values } = admitted;
  const { terms, slotCount } = route.contract.signature;
  const gap = terms.placement === 'none' ? 0 : Math.max(slotCount - values.length, 0);
  const call = callAfterBodyCode(admitted);
  const onThrow = `state = ${scope.add(afterThrow)}(${call}, state, ${callback}, error);`;
  const given = `given = ${givenCode(admitted, callback, onThrow)}`;
  const parameters = [...values, ...firstSlots(gap).map(() => 'undefined'), given];
  // Each variable that the guard shares costs every call, and so does each store to one.
  const mayRepeat = terms.once === false;
  const relayed = mayRepeat
    ? `${scope.add(withAnswers)}(call ??= ${call}, answers)`
    : callAfterBodyCode(admitted, 'answers');
  const handOver = `${scope.add(relay)}(${relayed}, guard, ${callback}, before, this, ...arguments)`;
  return `var state = ${WAITING}, sent = null, call, given, returned;
const guard = function guard(failure, result) {
const before = state;
let output = result;
state = ${CALLED};
${mayRepeat ? '' : `if (failure !== null && before === ${WAITING})`} sent = failure;
${guardStage(admitted).code(handOver)}
${sendResults}
};
try { returned = ${bodyCode(scope, route, parameters)}; }
catch (error) { ${onThrow} }
if (returned !== undefined && (state === ${WAITING} || sent) && ${scope.add(isNativePromise)}(returned)) {
returned = ${scope.add(watchPromise)}(${call}, returned, ${callback}, given, (next) => { state = next(state, sent); });
}`;
}

export function callbackTail(admitted: Admitted): string {
  const callback = `a${admitted.form.passed - 1}`;
  const depth = `${admitted.scope.add(nesting)}.depth`;
  // V8 can inline the callback at a direct call, which is how most bodies call it.
  const sendResults = `${depth}++;
try {
if (this === undefined && arguments.length === 2) return ${callback}(failure, result);
return Reflect.apply(${callback}, this, arguments);
} finally { ${depth}--; }`;
  return `${runWithGuard(admitted, callback, sendResults)}\nreturn returned;`;
}

/** A call without a callback, under `promisify`. */
export function promisifiedTail(admitted: Admitted): string {
  return `let resolve, reject;
const promise = new Promise((fulfil, fail) => { resolve = fulfil; reject = fail; });
const settle = (error, value) => { if (error) reject(error); else resolve(value); };
try {
${runWithGuard(admitted, 'settle', 'settle(failure, result);')}
} catch (error) { return ${admitted.scope.add(rejectedInPlaceOf)}(promise, error); }
return promise;`;
}
