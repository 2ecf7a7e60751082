import { showValue } from '../../errors/describe-value';
import type { Entry } from '../../errors/stack';
import { listOf, printable, userMessage } from '../../errors/text';
import { demand, type Demand, engine, type Test } from '../core';

/** What a failure is about, and where it is reported from. */
export interface FailureContext {
  readonly code: 'ERR_QUALIFY_PRECONDITION' | 'ERR_QUALIFY_POSTCONDITION';
  readonly label: string;
  readonly functionName?: string;
  readonly entry: Entry;
}

export interface Type {
  readonly name: string;
  /** The engine's own test, asked first so that a passing statement builds nothing. */
  readonly test: Test;
}

function typeNamed(name: string): Type {
  return { name, test: engine.environment.read(name).quickTest() as Test };
}

export const types = {
  Number: typeNamed('number'),
  String: typeNamed('string'),
  Object: typeNamed('object|array'),
  RegExp: typeNamed('regexp'),
};

const MAX_VALUES_SHOWN = 10;

/** A message is the user's, who may pass anything. Only a string is known to be safe to read. */
function textOf(message: unknown): string {
  return typeof message === 'string' ? message : message === undefined ? '' : showValue(message);
}

function subjectOf({ code }: FailureContext, message: unknown): string {
  const subject = code === 'ERR_QUALIFY_PRECONDITION' ? 'value' : 'returned value';
  return textOf(message) === '' ? subject : `${subject} (${userMessage(textOf(message))})`;
}

/** Checks one value under the root's live settings, and throws its failure. */
function demandNow(value: unknown, schema: unknown, details: Demand): void {
  demand(engine.settings, engine.read(schema, details.label, details.entry), value, details);
}

// A promise comes back from here as it is, so the engine refuses it as a check it cannot await.
const condition = (answer: unknown): unknown => answer;

export function demandCondition(context: FailureContext, answer: unknown, message: unknown): void {
  const kind = context.code === 'ERR_QUALIFY_PRECONDITION' ? 'precondition' : 'postcondition';
  const text = textOf(message);
  demandNow(answer, condition, {
    ...context,
    subject: `the ${kind}`,
    message: `${kind} failed${text === '' ? '' : `: ${text}`}`,
  });
}

export function demandType(
  context: FailureContext,
  value: unknown,
  type: Type,
  message: unknown,
): void {
  demandNow(value, type.name, { ...context, subject: subjectOf(context, message) });
}

export function rejectValue(context: FailureContext, allowed: unknown[], message: unknown): void {
  const shown = allowed.slice(0, MAX_VALUES_SHOWN).map(showValue);
  if (allowed.length > shown.length) shown.push(`one of ${allowed.length - shown.length} more`);
  const subject = subjectOf(context, message);
  const expected = shown.length === 0 ? 'has no allowed value' : `must be ${listOf(shown)}`;
  demandNow(false, condition, { ...context, subject, message: `${subject} ${expected}` });
}

export function labelOf(functionName: string): string {
  return functionName === '' ? 'anonymous function' : `${printable(functionName)}()`;
}
