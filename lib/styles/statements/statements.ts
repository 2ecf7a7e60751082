import { definitionError } from '../../errors/definition-failure';
import { describeType } from '../../errors/describe-value';
import { type Entry, fileAndLine, noteCallSite } from '../../errors/stack';
import { printable } from '../../errors/text';
import { warn } from '../../errors/warning';
import { engine } from '../core';
import {
  demandCondition,
  demandType,
  type FailureContext,
  rejectValue,
  type Type,
  types,
} from './demands';
import { Frame } from './frame';

/** `Contract` itself. The entry adds the members that are no statements. */
export const contract = {};

/** A chain that starts on a frame stays on the frame. Other chains go on with `Contract`. */
function next(receiver: unknown): object {
  return receiver instanceof Frame ? receiver : contract;
}

function expecting(method: string, entry: Entry): FailureContext {
  return { code: 'ERR_QUALIFY_PRECONDITION', label: `Contract.${method}()`, entry };
}

function expect(this: unknown, condition: unknown, message?: unknown): object {
  if (condition !== true) demandCondition(expecting('expect', expect), condition, message);
  return next(this);
}

function expectWhen(this: unknown, when: unknown, condition: unknown, message?: unknown): object {
  if (when && condition !== true) {
    demandCondition(expecting('expectWhen', expectWhen), condition, message);
  }
  return next(this);
}

function expectValue(this: unknown, value: unknown, allowed: unknown, message?: unknown): object {
  if (allowed instanceof Set && allowed.has(value)) return next(this);
  const list: unknown[] = Array.isArray(allowed)
    ? allowed
    : allowed instanceof Set
      ? [...allowed]
      : [allowed];
  if (!list.includes(value)) rejectValue(expecting('expectValue', expectValue), list, message);
  return next(this);
}

function expectingType(word: keyof typeof types) {
  const type = types[word];
  return function expectType(this: unknown, value: unknown, message?: unknown): object {
    if (!type.test(value)) demandType(expecting(`expect${word}`, expectType), value, type, message);
    return next(this);
  };
}

let hasWarned = false;

function notInstrumented(entry: Entry): object {
  if (hasWarned || engine.settings.disabled) return contract;
  hasWarned = true;
  const callSite = noteCallSite(entry);
  warn(
    `qualify: a guarantee${callSite ? ` at ${printable(fileAndLine(callSite))}` : ''} is not checked, since its ` +
      'function was not instrumented. Use `node --import qualify/register`, qualify/plugin or ' +
      '`qualify instrument`. This is shown once.',
  );
  return contract;
}

function guarantees(this: unknown, predicate: unknown, message?: unknown): object {
  if (!(this instanceof Frame)) return notInstrumented(guarantees);
  // A callable Standard Schema answers with its errors, which are truthy.
  if (typeof predicate !== 'function' || '~standard' in predicate) {
    const received = typeof predicate === 'function' ? 'a schema' : describeType(predicate);
    const problem = `argument 1 must be a predicate, received ${received}`;
    throw definitionError(`Contract.guarantees(): ${problem}`, guarantees);
  }
  this.guaranteed.push({ rule: predicate as (result: unknown) => unknown, message });
  return this;
}

function guaranteeingType(rule: Type) {
  return function guaranteesType(this: unknown, message?: unknown): object {
    if (!(this instanceof Frame)) return notInstrumented(guaranteesType);
    this.guaranteed.push({ rule, message });
    return this;
  };
}

const statements = {
  expect,
  expectWhen,
  expectValue,
  expectNumber: expectingType('Number'),
  expectString: expectingType('String'),
  expectObject: expectingType('Object'),
  expectRegExp: expectingType('RegExp'),
  guarantees,
  guaranteesNumber: guaranteeingType(types.Number),
  guaranteesString: guaranteeingType(types.String),
  guaranteesObject: guaranteeingType(types.Object),
  guaranteesRegExp: guaranteeingType(types.RegExp),
};

Object.assign(contract, statements);
Object.assign(Frame.prototype, statements);
