import { DefinitionFailure } from '../../../errors/definition-failure';
import { quote } from '../../../errors/text';
import type { Keywords } from './keywords';

// TypeBox 1 keeps its marks under hidden keys that start with `~`, and 0.34 under symbols.
const KIND = Symbol.for('TypeBox.Kind');
const OPTIONAL = Symbol.for('TypeBox.Optional');
const TRANSFORM = Symbol.for('TypeBox.Transform');

/** The kinds of 0.34 that may have no keyword at all. Any other such kind is from its registry. */
const KINDS_OF_ANYTHING: readonly unknown[] = ['Any', 'Unknown', 'Unsafe'];
const SAYS_WHAT_IT_IS = ['type', '$ref', 'anyOf', 'allOf', 'oneOf', 'not', 'const', 'enum'];

/** What these say of a call, a promise or an iteration cannot be seen in the value. */
const UNSEEN = ['parameters', 'returns', 'returnType', 'instanceType', 'item', 'items'];

export interface Refinement {
  readonly check: (value: unknown) => unknown;
  readonly error?: unknown;
}

export function isTypeBox(schema: Keywords): boolean {
  return schema['~kind'] !== undefined || schema[KIND] !== undefined || '~unsafe' in schema;
}

export function isTypeBoxOptional(schema: Keywords): boolean {
  return Boolean(schema['~optional'] ?? schema[OPTIONAL]);
}

export function refinementsOf(schema: Keywords): readonly Refinement[] {
  const refinements = schema['~refine'] ?? [];
  const isSound = (one: unknown): boolean => typeof (Object(one) as Keywords).check === 'function';
  if (Array.isArray(refinements) && refinements.every(isSound)) return refinements as Refinement[];
  throw new DefinitionFailure('must be a list of { check }', ['~refine']);
}

export function refuseCodec(schema: Keywords): void {
  if ((schema['~codec'] ?? schema[TRANSFORM]) === undefined) return;
  throw new DefinitionFailure(
    'has a TypeBox codec, which would not be run; decode the value in the body',
  );
}

function without(schema: Keywords, keys: readonly string[]): Keywords {
  return Object.fromEntries(Object.entries(schema).filter(([key]) => !keys.includes(key)));
}

/** Moves bounds such as `minimumTimestamp` to a schema for a number that the value gives. */
function bounded(schema: Keywords, bounds: Record<string, string>): [Keywords, Keywords] {
  const limits = Object.entries(bounds).map(([key, keyword]) => [keyword, schema[key]]);
  return [without(schema, Object.keys(bounds)), Object.fromEntries(limits) as Keywords];
}

function asDate(schema: Keywords): Keywords {
  const [others, time] = bounded(schema, {
    minimumTimestamp: 'minimum',
    maximumTimestamp: 'maximum',
    exclusiveMinimumTimestamp: 'exclusiveMinimum',
    exclusiveMaximumTimestamp: 'exclusiveMaximum',
    multipleOfTimestamp: 'multipleOf',
  });
  return { ...others, type: 'date', '~timestamp': time };
}

function asBytes(schema: Keywords): Keywords {
  const [others, size] = bounded(schema, { minByteLength: 'minimum', maxByteLength: 'maximum' });
  return { ...others, type: undefined, instanceof: Uint8Array, '~byteLength': size };
}

function translate(schema: Keywords): Keywords {
  switch (schema.type) {
    case 'void':
      return { ...schema, type: 'undefined' };
    case 'function':
    case 'Function':
    case 'constructor':
    case 'Constructor':
      return { ...without(schema, UNSEEN), type: 'function' };
    case 'Promise':
      return { ...without(schema, UNSEEN), type: undefined, instanceof: Promise };
    case 'Iterator':
      return { ...without(schema, UNSEEN), type: undefined, '~iterates': Symbol.iterator };
    case 'AsyncIterator':
      return { ...without(schema, UNSEEN), type: undefined, '~iterates': Symbol.asyncIterator };
    case 'RegExp': {
      const pattern = new RegExp(schema.source as string, schema.flags as string);
      return { ...without(schema, ['source', 'flags']), type: 'string', pattern };
    }
    case 'Date':
      return asDate(schema);
    case 'Uint8Array':
      return asBytes(schema);
    default:
      return schema;
  }
}

/** The keywords of a TypeBox schema, with its types for JavaScript's values put as qualify's. */
export function fromTypeBox(schema: Keywords): Keywords {
  const kind = schema[KIND];
  const isSilent = SAYS_WHAT_IT_IS.every((keyword) => schema[keyword] === undefined);
  if (typeof kind === 'string' && isSilent && !KINDS_OF_ANYTHING.includes(kind)) {
    throw new DefinitionFailure(
      `has the TypeBox kind ${quote(kind)}, which only TypeBox's registry knows`,
    );
  }
  return translate(schema);
}
