import { bodyOf } from '../../signature/callable';
import { firstSlots } from '../../signature/placement';
import type { Scope } from '../../support/generation';
import { isNativePromise, withMembersOf } from '../../support/promises';
import { MAX_NESTED_CALLBACKS, nesting } from '../callback-chain';
import type { Contract } from '../contract';
import { withLengthOf } from '../modes/async';
import { finishBasic } from '../modes/basic';
import { finishPromise } from '../modes/promise';
import { afterRejection, afterThrow, CALLED, relay, THROWN, WAITING } from '../modes/relay';
import { looksAtResult, refusesPromises, replacesResult, wrapsResult } from '../steps/result';
import { callAfterBodyCode, resumedCode, writeResultChecks } from './result';
import { acceptsOnlyPrimitives, callCode, Stage } from './stage';

/** The code from the body on, and what it needs declared outside the runner. */
export interface Tail {
  readonly code: string;
  readonly outside?: string;
}

function bodyCode(scope: Scope, contract: Contract, values: readonly string[]): string {
  return callCode(scope, contract.body, ['receiver', ...values]);
}

/** Starts the checks of a returned or resolved value. */
function resultStage(scope: Scope, { signature: { terms } }: Contract): Stage {
  const stage = new Stage(scope);
  if (wrapsResult(terms)) stage.expect('false');
  else if (replacesResult(terms)) stage.expect('checking');
  return stage;
}

export function basicTail(scope: Scope, contract: Contract, values: readonly string[]): Tail {
  const { terms } = contract.signature;
  const body = bodyCode(scope, contract, values);
  if (!looksAtResult(terms)) return { code: `return ${body};` };
  const stage = resultStage(scope, contract);
  stage.when('checking', () => {
    if (refusesPromises(terms) && !acceptsOnlyPrimitives(terms.returns)) {
      stage.require(`typeof result?.then !== 'function'`);
    }
    writeResultChecks(stage, terms, values);
  });
  const call = resumedCode(scope, callAfterBodyCode(scope, contract, values));
  return {
    code: `const result = ${body};
let output = result;
${stage.code(`${scope.add(finishBasic)}(${call}, result)`)}
return output;`,
  };
}

export function promiseTail(scope: Scope, contract: Contract, values: readonly string[]): Tail {
  const { terms } = contract.signature;
  const start = `let returned, promise;
try { promise = Promise.resolve(returned = ${bodyCode(scope, contract, values)}); }
catch (error) { return Promise.reject(error); }`;
  // An `async` function's promise is new, and so has no members of its own.
  const isAsync = Reflect.get(contract.body, Symbol.toStringTag) === 'AsyncFunction';
  const give = (promise: string): string =>
    isAsync && !bodyOf(contract.body)
      ? `${start}\nreturn ${promise};`
      : `${start}\nreturn ${scope.add(withMembersOf)}(${promise}, returned);`;
  if (!looksAtResult(terms)) return { code: give('promise') };
  const shapes = replacesResult(terms);
  const checking = shapes ? 'checking' : 'true';
  const stage = resultStage(scope, contract);
  writeResultChecks(stage, terms, values);
  const call = resumedCode(scope, callAfterBodyCode(scope, contract, values, checking), 'resume');
  const resume = `function resume(result) {
let output = result;
${stage.code(`${scope.add(finishPromise)}(${call}, result)`)}
return output;
}`;
  const finish = (handler: string): string =>
    give(`${shapes || 'checking'} ? promise.then(${handler}) : promise`);
  // A handler that needs nothing of the call is made once.
  if (shapes || terms.post.length > 0) return { code: finish(resume) };
  return { code: finish('resume'), outside: resume };
}

function guardStage(
  scope: Scope,
  { signature: { terms } }: Contract,
  values: readonly string[],
): Stage {
  const stage = new Stage(scope);
  // A result that waits for its check keeps the later ones behind it.
  stage.expect(terms.once === false ? `before !== ${THROWN} && !call` : `before === ${WAITING}`);
  stage.expect(`${scope.add(nesting)}.depth < ${MAX_NESTED_CALLBACKS}`);
  if (replacesResult(terms)) stage.expect('false');
  if (terms.asyncValidate[0]) stage.expect('!failure');
  stage.when('checking && !failure', () => {
    terms.asyncValidate
      .slice(1)
      .forEach((check, index) => stage.check(check, `arguments[${index + 1}]`));
    writeResultChecks(stage, terms, values);
  });
  return stage;
}

export function asyncTail(
  scope: Scope,
  contract: Contract,
  values: readonly string[],
  callback: string,
): Tail {
  const { terms, slotCount, source } = contract.signature;
  const gap = terms.placement === 'none' ? 0 : Math.max(slotCount - values.length, 0);
  const guard = source.readsCallbackLength
    ? `${scope.add(withLengthOf)}(${callback}, guard)`
    : 'guard';
  const parameters = [...values, ...firstSlots(gap).map(() => 'undefined'), guard];
  const call = resumedCode(scope, `call ??= ${callAfterBodyCode(scope, contract, values)}`);
  const handOver = `${scope.add(relay)}(${call}, guard, ${callback}, before, this, ...arguments)`;
  const depth = `${scope.add(nesting)}.depth`;
  // V8 can inline the callback at a direct call, which is how most bodies call it.
  return {
    code: `let state = ${WAITING}, sent, call, returned;
function guard(failure, result) {
const before = state, output = result;
state = ${CALLED};
${terms.once === false ? '' : `if (before === ${WAITING})`} sent = failure;
${guardStage(scope, contract, values).code(handOver)}
${depth}++;
try {
if (this === undefined && arguments.length === 2) return ${callback}(failure, result);
return Reflect.apply(${callback}, this, arguments);
} finally { ${depth}--; }
}
try { returned = ${bodyCode(scope, contract, parameters)}; }
catch (error) { state = ${scope.add(afterThrow)}(state, ${callback}, error); }
if (returned !== undefined && state === ${WAITING} && ${scope.add(isNativePromise)}(returned)) {
returned.then(undefined, (reason) => { state = ${scope.add(afterRejection)}(state, ${callback}, reason, sent); });
}
return returned;`,
  };
}
