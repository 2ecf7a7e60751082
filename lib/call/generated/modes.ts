import { bodyOf } from '../../signature/callable';
import { withMembersOf } from '../../support/promises';
import { failBasic, finishBasic } from '../modes/basic';
import { sendToCallback } from '../modes/dual';
import { failPromise, finishPromise } from '../modes/promise';
import { looksAtOutcome, refusesPromises, replacesResult, wrapsResult } from '../steps/result';
import { callbackTail, promisifiedTail } from './callback-tail';
import {
  type Admitted,
  callAfterBodyCode,
  needsArguments,
  resumedCode,
  writeResultChecks,
} from './result';
import { acceptsOnlyPrimitives, callCode, Stage } from './stage';

/** A runner's code, and what that needs declared outside the runner. */
export interface Code {
  readonly code: string;
  readonly outside?: string;
}

function bodyCode({ scope, contract, values }: Admitted): string {
  return callCode(scope, contract.body, ['receiver', ...values]);
}

/** Starts the checks of a returned or resolved value. */
function resultStage({ scope, contract, form }: Admitted): Stage {
  const { terms } = contract.signature;
  const stage = new Stage(scope, form.mode);
  if (wrapsResult(terms)) stage.expect('false');
  else if (replacesResult(terms)) stage.expect('checking');
  return stage;
}

function basicTail(admitted: Admitted): string {
  const { scope, contract, values } = admitted;
  const { terms } = contract.signature;
  if (!looksAtOutcome(terms)) return `return ${bodyCode(admitted)};`;
  const stage = resultStage(admitted);
  stage.when('checking', () => {
    if (refusesPromises(terms) && !acceptsOnlyPrimitives(terms.returns)) {
      stage.require(`typeof result?.then !== 'function'`);
    }
    writeResultChecks(stage, terms, values);
  });
  const call = callAfterBodyCode(admitted);
  const run = terms.throws
    ? `let result;
try { result = ${bodyCode(admitted)}; } catch (error) { return ${scope.add(failBasic)}(${call}, error); }`
    : `const result = ${bodyCode(admitted)};`;
  return `${run}
let output = result;
${stage.code(`${scope.add(finishBasic)}(${resumedCode(scope, call)}, result)`)}
return output;`;
}

/** The code that hands the promise of a call's outcome to its caller. */
function handOutCode({ scope, contract: { body }, form }: Admitted, promise: string): string {
  if (form.callback) return `${scope.add(sendToCallback)}(${promise}, a${form.passed - 1})`;
  // An `async` function's promise is new, and so has no members of its own.
  const isAsync = Reflect.get(body, Symbol.toStringTag) === 'AsyncFunction' && !bodyOf(body);
  return isAsync ? promise : `${scope.add(withMembersOf)}(${promise}, returned)`;
}

function promiseTail(admitted: Admitted): Code {
  const { scope, contract, values } = admitted;
  const { terms } = contract.signature;
  const finish = (promise: string): string => `let returned, promise;
try { promise = Promise.resolve(returned = ${bodyCode(admitted)}); }
catch (error) { promise = Promise.reject(error); }
return ${handOutCode(admitted, promise)};`;
  if (!looksAtOutcome(terms)) return { code: finish('promise') };
  const replaces = replacesResult(terms);
  const stage = resultStage(admitted);
  writeResultChecks(stage, terms, values);
  const call = callAfterBodyCode(admitted, replaces ? 'checking' : 'true');
  const resume = `function resume(result) {
let output = result;
${stage.code(`${scope.add(finishPromise)}(${resumedCode(scope, call, 'resume')}, result)`)}
return output;
}`;
  const rejected = `function rejected(reason) {
const answers = undefined;
return ${scope.add(failPromise)}(${resumedCode(scope, call, 'rejected')}, reason);
}`;
  const handlers = terms.throws ? `${resume}\n${rejected}` : resume;
  const checked = `promise.then(resume${terms.throws ? ', rejected' : ''})`;
  const code = finish(replaces ? checked : `checking ? ${checked} : promise`);
  // Handlers that need nothing of the call are made once.
  if (replaces || needsArguments(contract)) return { code: `${handlers}\n${code}` };
  return { code, outside: handlers };
}

/** The code of a call from its body on. */
export function writeTail(admitted: Admitted): Code {
  const { mode, callback } = admitted.form;
  if (mode === 'basic') return { code: basicTail(admitted) };
  if (mode !== 'async') return promiseTail(admitted);
  return { code: callback === 'own' ? promisifiedTail(admitted) : callbackTail(admitted) };
}
