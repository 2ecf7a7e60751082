import { describeType } from '../errors/describe-value';
import { holdsFunction } from '../support/holds-function';
import { toFragmentStep } from '../support/json-pointer';
import { nameOf } from '../support/reflection';
import { isPlainObject, isReference, isRegExp, isValidDate } from '../support/values';
import type { Json } from './check';
import { builtInTypeOf, isClass, isStandardSchema } from './kind';
import { type Position, positionUnder } from './position';

interface Described {
  '~standard': { vendor?: unknown };
  description?: unknown;
  /** Where valibot keeps a description. */
  pipe?: unknown;
}

function standardToJson(schema: Described): Json {
  const steps: unknown[] = Array.isArray(schema.pipe) ? schema.pipe : [];
  const description = [...steps, schema]
    .map((step) => (step as Partial<Described> | undefined)?.description)
    .findLast((text) => typeof text === 'string');
  const standard = String(schema['~standard'].vendor);
  return description === undefined ? { standard } : { standard, description };
}

/** A value that JSON cannot hold, in words. */
function valueToJson(value: unknown): Json {
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (value === null || value === undefined) return null;
  // Adding 0 turns -0, which JSON loses, into 0.
  if (typeof value === 'number') return Number.isFinite(value) ? value + 0 : String(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (isRegExp(value)) return value.source;
  if (isValidDate(value)) return value.toISOString();
  return `[${describeType(value)}]`;
}

function functionToJson(callable: object): Json {
  const name = nameOf(callable);
  return builtInTypeOf(callable) ?? { [isClass(callable) ? 'instanceof' : 'predicate']: name };
}

type Holders = ReadonlyMap<unknown, string>;

function memberToJson(
  key: string,
  value: unknown,
  position: Position,
  pointer: string,
  holders: Holders,
): Json {
  const keyword = position === 'schema' ? key : undefined;
  if (keyword === 'default' && holdsFunction(value)) return valueToJson(value);
  if (keyword === 'instanceof') {
    const named = (entry: unknown): Json =>
      typeof entry === 'function' ? nameOf(entry) : valueToJson(entry);
    return Array.isArray(value) ? value.map(named) : named(value);
  }
  return toJson(value, positionUnder(position, key), `${pointer}/${toFragmentStep(key)}`, holders);
}

/** @param holders The objects that `value` is inside, each with its JSON Pointer. */
function toJson(value: unknown, position: Position, pointer: string, holders: Holders): Json {
  const holder = holders.get(value);
  if (holder !== undefined) return { $ref: holder };
  if (position === 'schema') {
    if (value === undefined) return {};
    if (isReference(value) && isStandardSchema(value)) {
      return standardToJson(value as Described);
    }
    if (typeof value === 'function') return functionToJson(value);
  }
  if (!Array.isArray(value) && !isPlainObject(value)) return valueToJson(value);
  const inside = new Map(holders).set(value, pointer);
  if (Array.isArray(value)) {
    return Array.from(value, (item, index) =>
      toJson(item, position, `${pointer}/${index}`, inside),
    );
  }
  if (position === 'schema' && '~presence' in value) {
    // At the top, `signatureOf` says beside the schema whether it is required.
    if (pointer === '#') return toJson(value['~schema'], position, pointer, inside);
    const inner = toJson(value['~schema'], position, `${pointer}/allOf/0`, inside);
    return { allOf: [inner], required: value['~presence'] === 'required' };
  }
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return Object.fromEntries(
    members.map(([key, member]) => [key, memberToJson(key, member, position, pointer, inside)]),
  );
}

/**
 * A snapshot as fresh, plain JSON. JSON Schemas and type names stay as they are. Every other kind has a
 * stand-in: `{ instanceof: 'URL' }`, `{ predicate: 'isEven' }`, `{ standard: 'zod' }`.
 */
export function schemaToJson(snapshot: unknown): Json {
  return toJson(snapshot, 'schema', '#', new Map());
}
