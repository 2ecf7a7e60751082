import type { Check } from '../../schema/check';
import type { Mode } from '../../signature/callable';
import { hasOptionalCallback } from '../../signature/signature';
import type { Contract } from '../contract';
import type { Counts } from '../steps/arity';
import { mayLackFunction, namesFunction } from '../steps/async-callback';
import { positionsByCount } from '../steps/place';
import { argumentNames } from './stage';

/** One way to call a wrapper with a given number of arguments, such as with a callback last. */
export interface CallForm extends Counts {
  /** The mode in which the call runs. */
  readonly mode: Mode;
  /** The code that is true for a call of this form. */
  readonly when: string;
}

function excludesFunctions(check: Check | undefined): boolean {
  return check?.types?.some((type) => type === 'function' || type === 'any') === false;
}

/** Whether a function that ends `count` arguments of a `'dual'` call can only be the callback. */
function canOnlyBeCallback(contract: Contract, count: number): boolean {
  const { terms, checks } = contract.signature;
  if (terms.last.length > 0) return !namesFunction(terms.last.at(-1));
  if (terms.placement === 'match') return checks.every(excludesFunctions) && !terms.rest;
  const slot = positionsByCount(contract, count).at(-1) ?? 0;
  const check = contract.slots.checkAt(slot);
  return !check || excludesFunctions(check);
}

function formsWithCallback(contract: Contract, passed: number): CallForm[] {
  const { mode } = contract.signature;
  if (passed === 0) return [];
  const isCallback =
    mode === 'dual' ? canOnlyBeCallback(contract, passed) : !mayLackFunction(contract, passed - 1);
  const when = `typeof a${passed - 1} === 'function'`;
  return isCallback ? [{ mode, passed, placed: passed - 1, callback: 'given', when }] : [];
}

/** The calls with no callback, and those with `undefined` in its place. */
function formsWithoutCallback({ signature }: Contract, passed: number): CallForm[] {
  const { terms, slotCount } = signature;
  const callback = terms.promisify ? 'own' : undefined;
  const mode = signature.mode === 'async' && !callback ? 'basic' : signature.mode;
  const form = { mode, passed, placed: passed, callback } as const;
  if (passed === 0) return [{ ...form, when: 'true' }];
  const earlier = argumentNames(passed - 1);
  const last = `a${passed - 1}`;
  const isGiven = `${last} ${terms.nullAsMissing ? '!=' : '!=='} undefined`;
  const forms: CallForm[] = [{ ...form, when: `typeof ${last} !== 'function' && ${isGiven}` }];
  // After a function, an `undefined` may be a forwarded one, which the plain path tells.
  const isMissing = [
    `${last} === undefined`,
    ...earlier.map((name) => `typeof ${name} !== 'function'`),
  ];
  const when = isMissing.join(' && ');
  if (terms.placement === 'match' || terms.last.length > 0 || passed > slotCount + 1) return forms;
  return [...forms, { ...form, placed: Math.min(passed, slotCount), when }];
}

/** The forms that are known from the end of `passed` arguments alone. */
export function possibleForms(contract: Contract, passed: number): CallForm[] {
  const { signature } = contract;
  const { mode, slotCount, terms } = signature;
  if (mode === 'basic' || mode === 'promise') {
    return [{ mode, passed, placed: passed, callback: undefined, when: 'true' }];
  }
  if (mode === 'dual') {
    return [...formsWithoutCallback(contract, passed), ...formsWithCallback(contract, passed)];
  }
  const without = hasOptionalCallback(signature) ? formsWithoutCallback(contract, passed) : [];
  // What stands in the callback's own slot is left to that slot's schema.
  const fitting = without.filter(({ placed }) => placed <= slotCount || terms.rest);
  return [...formsWithCallback(contract, passed), ...fitting];
}
