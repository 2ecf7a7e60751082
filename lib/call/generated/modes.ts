import { bodyOf } from '../../signature/callable';
import { withMembersOf } from '../../support/promises';
import { failBasic, finishBasic } from '../modes/basic';
import { sendToCallback } from '../modes/dual';
import { failPromise, finishPromise } from '../modes/promise';
import { looksAtOutcome, refusesPromises, replacesResult } from '../steps/result';
import { callbackTail, promisifiedTail } from './callback-tail';
import { type Admitted, callAfterBodyCode, needsArguments, writeResultChecks } from './result';
import { bodyCode } from './route';
import { acceptsOnlyPrimitives, Stage } from './stage';

/** Starts the checks of a returned or resolved value. */
function resultStage({ scope, route, form }: Admitted): Stage {
  const { terms } = route.contract.signature;
  const stage = new Stage(scope, form.mode !== 'basic');
  if (terms.yields) stage.expect('false');
  else if (replacesResult(terms)) stage.expect('checking');
  return stage;
}

function basicTail(admitted: Admitted): string {
  const { scope, route, values } = admitted;
  const { terms } = route.contract.signature;
  const body = bodyCode(scope, route, values);
  if (!looksAtOutcome(terms)) return `return ${body};`;
  const stage = resultStage(admitted);
  stage.when('checking', () => {
    if (refusesPromises(terms) && !route.constructs && !acceptsOnlyPrimitives(terms.returns)) {
      stage.require(`typeof result?.then !== 'function'`);
    }
    writeResultChecks(stage, admitted);
  });
  const run = terms.throws
    ? `let result;
try { result = ${body}; } catch (error) { return ${scope.add(failBasic)}(${callAfterBodyCode(admitted)}, error); }`
    : `const result = ${body};`;
  return `${run}
let output = result;
${stage.code(`${scope.add(finishBasic)}(${callAfterBodyCode(admitted, 'answers')}, result)`)}
return output;`;
}

/** The code that hands the promise of a call's outcome to its caller. */
function handOutCode({ scope, route, form }: Admitted, promise: string): string {
  const { body } = route.contract;
  if (form.callback) return `${scope.add(sendToCallback)}(${promise}, a${form.passed - 1})`;
  // An `async` function's promise is new, and so has no members of its own.
  const isAsync = Reflect.get(body, Symbol.toStringTag) === 'AsyncFunction' && !bodyOf(body);
  return isAsync ? promise : `${scope.add(withMembersOf)}(${promise}, returned)`;
}

function promiseTail(admitted: Admitted): string {
  const { scope, route, values } = admitted;
  const { terms } = route.contract.signature;
  const body = bodyCode(scope, route, values);
  const finish = (promise: string): string => `let returned, promise;
try { promise = Promise.resolve(returned = ${body}); }
catch (error) { promise = Promise.reject(error); }
return ${handOutCode(admitted, promise)};`;
  if (!looksAtOutcome(terms)) return finish('promise');
  const replaces = replacesResult(terms);
  const stage = resultStage(admitted);
  writeResultChecks(stage, admitted);
  const checking = replaces ? 'checking' : 'true';
  const resumed = callAfterBodyCode(admitted, 'answers', checking, 'resume');
  const resume = `function resume(result) {
let output = result;
${stage.code(`${scope.add(finishPromise)}(${resumed}, result)`)}
return output;
}`;
  const rejected = `function rejected(reason) {
return ${scope.add(failPromise)}(${callAfterBodyCode(admitted, 'undefined', checking, 'rejected')}, reason);
}`;
  const handlers = terms.throws ? `${resume}\n${rejected}` : resume;
  const checked = `promise.then(resume${terms.throws ? ', rejected' : ''})`;
  const code = finish(replaces ? checked : `checking ? ${checked} : promise`);
  // Handlers that need nothing of the call are made once.
  if (replaces || needsArguments(route)) return `${handlers}\n${code}`;
  scope.declare(handlers);
  return code;
}

/** The code of a call from its body on. */
export function writeTail(admitted: Admitted): string {
  const { mode, callback } = admitted.form;
  if (mode === 'basic') return basicTail(admitted);
  if (mode !== 'async') return promiseTail(admitted);
  return callback === 'own' ? promisifiedTail(admitted) : callbackTail(admitted);
}
