import type { Node } from '../graph/node';
import type { Assertion } from '../keywords/assertion';
import { progress } from './progress';

/** A schema for Ajv: its own keywords, and those of keywords.ts. */
export type Lowered = Readonly<Record<string, unknown>>;

const JSON_TYPES = ['string', 'number', 'integer', 'boolean', 'object', 'array', 'null'];

function jsonTypesOf({ types }: Assertion): string[] | undefined {
  const isJson = types?.every((type) => !type.class && JSON_TYPES.includes(type.name));
  return isJson ? [...new Set(types?.map(({ name }) => name))] : undefined;
}

function isJsonPrimitive(value: unknown): boolean {
  return value === null || ['string', 'boolean'].includes(typeof value) || Number.isFinite(value);
}

/**
 * Ajv's own keyword, where that gives the same verdict on every JavaScript value.
 *
 * @param isJson The value has a type of JSON's, and so is no `bigint`, `NaN` or infinity.
 */
function byAjv(
  { keyword, family, params }: Assertion,
  isJson: boolean,
  indexOf: (value: unknown) => string,
): Lowered | undefined {
  const { limit, allowedValues, expression } = params;
  if (Array.isArray(allowedValues)) {
    const values: unknown[] = [...(allowedValues as unknown[])];
    if (values.length === 0) return { not: true };
    return values.every(isJsonPrimitive) ? { enum: values } : undefined;
  }
  switch (`${keyword} of ${String(family)}`) {
    case 'minimum of numeric':
    case 'maximum of numeric':
    case 'exclusiveMinimum of numeric':
    case 'exclusiveMaximum of numeric':
      return isJson && Number.isFinite(limit) ? { [keyword]: limit } : undefined;
    // Not `maxLength`, for which Ajv counts the whole of a string, however short it is.
    case 'minLength of string':
    case 'minItems of array':
    case 'maxItems of array':
      return { [keyword]: limit };
    case 'pattern of string':
      return { pattern: indexOf(expression) };
    default:
      return undefined;
  }
}

/** A node's own tests in the interpreter's order: `type` where it is first, and then the others. */
export function lowerAssertions(
  { typeChecks, sizeLimits, assertions }: Node,
  indexOf: (value: unknown) => string,
): { type: string[] | undefined; others: Lowered[] } {
  const types = typeChecks.map(jsonTypesOf);
  const type = types.find(Boolean);
  const testOf = ({ test, readsParts }: Assertion): Assertion['test'] =>
    readsParts ? (value) => test(value, progress) : test;
  const lower = (assertion: Assertion): Lowered =>
    byAjv(assertion, type !== undefined, indexOf) ?? { passes: indexOf(testOf(assertion)) };
  const others = [
    ...typeChecks.filter((_, index) => !types[index]).map(lower),
    ...sizeLimits.map((limit) => ({ fails: indexOf(limit.isFarPast) })),
    ...assertions.map(lower),
  ];
  return { type, others };
}
