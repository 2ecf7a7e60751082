import { firstSlots } from '../../signature/placement';
import { isNativePromise } from '../../support/promises';
import { MAX_NESTED_CALLBACKS, nesting } from '../callback-chain';
import { withLengthOf } from '../modes/async';
import { afterThrow, awaitRejection, handledIfSent, rejectedInPlaceOf } from '../modes/body-error';
import { CALLED, relay, THROWN, WAITING } from '../modes/relay';
import { replacesResult } from '../steps/result';
import { type Admitted, callAfterBodyCode, resumedCode, writeResultChecks } from './result';
import { callCode, Stage } from './stage';

function guardStage({ scope, contract, values }: Admitted): Stage {
  const { terms } = contract.signature;
  const stage = new Stage(scope, 'async');
  // A result that waits for its check keeps the later ones behind it.
  stage.expect(terms.once === false ? `before !== ${THROWN} && !call` : `before === ${WAITING}`);
  stage.expect(`${scope.add(nesting)}.depth < ${MAX_NESTED_CALLBACKS}`);
  if (replacesResult(terms)) stage.expect('false');
  if (terms.asyncValidate[0] ?? terms.throws) stage.expect('!failure');
  stage.when('checking && !failure', () => {
    terms.asyncValidate
      .slice(1)
      .forEach((check, index) => stage.check(check, `arguments[${index + 1}]`));
    writeResultChecks(stage, terms, values);
  });
  return stage;
}

/** Runs the body with a guard for `callback`, and leaves what it returned in `returned`. */
function runWithGuard(admitted: Admitted, callback: string, sendResults: string): string {
  const { scope, contract, values } = admitted;
  const { terms, slotCount, source } = contract.signature;
  const gap = terms.placement === 'none' ? 0 : Math.max(slotCount - values.length, 0);
  const guard = source.readsCallbackLength
    ? `${scope.add(withLengthOf)}(${callback}, guard)`
    : 'guard';
  const parameters = ['receiver', ...values, ...firstSlots(gap).map(() => 'undefined'), guard];
  const call = callAfterBodyCode(admitted);
  // Each variable that the guard shares costs every call, and so does each store to one.
  const mayRepeat = terms.once === false;
  const relayed = resumedCode(scope, mayRepeat ? `call ??= ${call}` : call);
  const handOver = `${scope.add(relay)}(${relayed}, guard, ${callback}, before, this, ...arguments)`;
  return `var state = ${WAITING}, sent = null, call, returned;
const guard = function guard(failure, result) {
const before = state, output = result;
state = ${CALLED};
${mayRepeat ? '' : `if (failure !== null && before === ${WAITING})`} sent = failure;
${guardStage(admitted).code(handOver)}
${sendResults}
};
try { returned = ${callCode(scope, contract.body, parameters)}; }
catch (error) { state = ${scope.add(afterThrow)}(${call}, state, ${callback}, error); }
if (returned !== undefined && (state === ${WAITING} || sent) && ${scope.add(isNativePromise)}(returned)) {
if (state !== ${WAITING}) returned = ${scope.add(handledIfSent)}(returned, sent);
else ${scope.add(awaitRejection)}(${call}, returned, ${callback}, guard, (next) => { state = next(state, sent); });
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
