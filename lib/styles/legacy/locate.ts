import type { Path } from '../../errors/path';

export type Keywords = Partial<Record<PropertyKey, unknown>>;

/** Where an issue's path leads, in the value and in its schema. */
export interface Location {
  /** The path as 0.0.5 wrote it: `tags[1]`, but `1.name` where the value itself is an array. */
  readonly property: string;
  readonly value: unknown;
  /** The schemas that describe the value there, as far as 0.0.5's keywords lead. */
  readonly schemas: readonly Keywords[];
  /** The rank of each key among its siblings, in the order in which 0.0.5 visited them. */
  readonly ranks: readonly number[];
}

export function members(holder: unknown): Keywords {
  return Object(holder) as Keywords;
}

/** A schema, after those that it extends. */
function withBases(schema: unknown, outer: readonly unknown[] = []): Keywords[] {
  if (typeof schema !== 'object' || schema === null || outer.includes(schema)) return [];
  const bases = [members(schema).extends].flat();
  return [...bases.flatMap((base) => withBases(base, [...outer, schema])), members(schema)];
}

function schemaUnder(schema: Keywords, key: PropertyKey, isItem: boolean): unknown {
  if (isItem) return Array.isArray(schema.items) ? members(schema.items)[key] : schema.items;
  const properties = members(schema.properties);
  return Object.hasOwn(properties, key) ? properties[key] : schema.additionalProperties;
}

function step({ property, value, schemas, ranks }: Location, key: PropertyKey): Location {
  const isItem = Array.isArray(value);
  const name = String(key);
  const declared = schemas.flatMap((schema) => Object.keys(members(schema.properties)));
  const rank = declared.includes(name) ? declared.indexOf(name) : declared.length;
  return {
    property: property === '' ? name : property + (isItem ? `[${name}]` : `.${name}`),
    value: members(value)[key],
    schemas: schemas.flatMap((schema) => withBases(schemaUnder(schema, key, isItem))),
    ranks: [...ranks, isItem ? Number(key) : rank],
  };
}

export function locate(path: Path, value: unknown, schema: unknown): Location {
  return path.reduce(step, { property: '', value, schemas: withBases(schema), ranks: [] });
}
