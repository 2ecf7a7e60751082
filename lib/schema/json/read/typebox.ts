import { DefinitionFailure } from '../../../errors/definition-failure';
import { quote } from '../../../errors/text';
import { keywordsByName } from '../keywords/all';
import { prefixed } from '../keywords/bounds';
import type { Members } from '../keywords/keyword';

// TypeBox 1 keeps its marks under hidden keys that start with `~`, and 0.34 under symbols.
const KIND = Symbol.for('TypeBox.Kind');
const OPTIONAL = Symbol.for('TypeBox.Optional');
const TRANSFORM = Symbol.for('TypeBox.Transform');

/** The kinds of 0.34 that may have no keyword at all. Any other such kind is from its registry. */
const KINDS_OF_ANYTHING: readonly unknown[] = ['Any', 'Unknown', 'Unsafe'];
const SAYS_WHAT_IT_IS = ['type', '$ref', 'anyOf', 'allOf', 'oneOf', 'not', 'const', 'enum'];

/** What these say of a call, a promise or an iteration cannot be seen in the value. */
const UNSEEN = [
  'parameters',
  'returns',
  'returnType',
  'instanceType',
  'item',
  'items',
  'iteratorItems',
];

export interface Refinement {
  readonly check: (value: unknown) => unknown;
  readonly error?: unknown;
}

export function isTypeBox(schema: Members): boolean {
  return schema['~kind'] !== undefined || schema[KIND] !== undefined || '~unsafe' in schema;
}

export function isTypeBoxOptional(schema: Members): boolean {
  return Boolean(schema['~optional'] ?? schema[OPTIONAL]);
}

/** TypeBox 1.0 says `{ refine, message }`, and later ones `{ check, error }`. */
function readRefinement(given: unknown): Refinement {
  const { refine, message, check = refine, error = message } = Object(given) as Members;
  if (typeof check !== 'function')
    throw new DefinitionFailure('must be a list of { check }', ['~refine']);
  return {
    check: check as Refinement['check'],
    error: typeof error === 'string' ? () => error : error,
  };
}

export function refinementsOf(schema: Members): readonly Refinement[] {
  const refinements = schema['~refine'] ?? [];
  // What is no list is refused as a refinement without a check is.
  return (Array.isArray(refinements) ? refinements : [{}]).map(readRefinement);
}

export function rejectCodec(schema: Members): void {
  if ((schema['~codec'] ?? schema[TRANSFORM]) === undefined) return;
  throw new DefinitionFailure(
    'has a TypeBox codec, which would not be run; decode the value in the body',
  );
}

function without(schema: Members, keys: readonly string[]): Members {
  return Object.fromEntries(Object.entries(schema).filter(([key]) => !keys.includes(key)));
}

/** Renames bounds such as `minimumTimestamp` to the keywords of keywords/typebox.ts. */
function withBounds(schema: Members): Members {
  const rename = (key: string): string => (keywordsByName.has(`~${key}`) ? `~${key}` : key);
  return Object.fromEntries(Object.entries(schema).map(([key, value]) => [rename(key), value]));
}

function isEmptyList(value: unknown): boolean {
  return Array.isArray(value) && value.length === 0;
}

/** The types of which only the kind of value can be checked. Each is also spelt with a capital. */
const OPAQUE_TYPES = Object.entries({
  function: { type: 'function' },
  constructor: { type: 'function' },
  promise: { instanceof: Promise },
  iterator: { '~iterates': Symbol.iterator },
  asyncIterator: { '~iterates': Symbol.asyncIterator },
});

function translate(schema: Members): Members {
  const opaque = OPAQUE_TYPES.find(
    ([name]) => schema.type === name || schema.type === prefixed('', name),
  );
  if (opaque) return { ...without(schema, UNSEEN), type: undefined, ...opaque[1] };
  switch (schema.type) {
    case 'void':
      return { ...schema, type: 'undefined' };
    case 'RegExp': {
      const pattern = new RegExp(schema.source as string, schema.flags as string);
      return { ...without(schema, ['source', 'flags']), type: 'string', pattern };
    }
    case 'Date':
      return { ...withBounds(schema), type: 'date' };
    case 'Uint8Array':
      return { ...withBounds(schema), type: undefined, instanceof: Uint8Array };
    default:
      if (isEmptyList(schema.anyOf)) return { ...schema, anyOf: undefined, not: {} };
      return isEmptyList(schema.allOf) ? { ...schema, allOf: undefined } : schema;
  }
}

/** The keywords of a TypeBox schema, with its types for JavaScript's values put as qualify's. */
export function fromTypeBox(schema: Members): Members {
  const kind = schema[KIND];
  const isSilent = SAYS_WHAT_IT_IS.every((keyword) => schema[keyword] === undefined);
  if (typeof kind === 'string' && isSilent && !KINDS_OF_ANYTHING.includes(kind)) {
    throw new DefinitionFailure(
      `has the TypeBox kind ${quote(kind)}, which only TypeBox's registry knows`,
    );
  }
  return translate(schema);
}
