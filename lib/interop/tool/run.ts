import { Call } from '../../call/call';
import type { Contract } from '../../call/contract';
import { proceed } from '../../call/plain';
import { allOf, attempt } from '../../call/progress';
import { wrapFunctionArguments } from '../../call/steps/admit';
import { promiseOfCallback } from '../../call/steps/async-callback';
import { rememberOld } from '../../call/steps/conditions';
import { isIterator } from '../../call/yields';

const BEFORE_THE_BODY = allOf([wrapFunctionArguments, rememberOld]);

/**
 * Runs the body on arguments that have been admitted, with every check that comes after. Calling
 * the wrapper would place them anew, and transform what is transformed already.
 */
export async function run(contract: Contract, values: unknown[]): Promise<unknown> {
  const call = new Call(contract, undefined, values);
  call.entry = run;
  if (call.mode === 'async') promiseOfCallback(call);
  const result = await proceed(call, attempt(call, BEFORE_THE_BODY));
  if (!isIterator(result) || !(Symbol.iterator in result || Symbol.asyncIterator in result))
    return result;
  // A tool answers once, and an item is checked only when it is taken.
  const items = [];
  for await (const item of result as object as AsyncIterable<unknown>) items.push(item);
  return items;
}
